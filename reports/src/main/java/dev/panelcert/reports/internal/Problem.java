package dev.panelcert.reports.internal;

import dev.panelcert.spec.BadInputException;

/**
 * Why something could not be judged.
 *
 * @param line where, from 1, or 0 if it is the input as a whole
 */
public record Problem(int line, String message) {
    /** Any failure in words, so that no user sees a stack trace. */
    public static Problem of(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return new Problem(bad.line(), String.valueOf(bad.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            return new Problem(0, "out of memory; give Java more, as with JAVA_OPTS=-Xmx2g, or split the input");
        }
        if (failure instanceof StackOverflowError) {
            return new Problem(0, "the input is nested too deeply to read");
        }
        StackTraceElement[] stack = failure.getStackTrace();
        String place = stack.length == 0 ? "" : " in " + stack[0].getFileName() + ":" + stack[0].getLineNumber();
        return new Problem(
                0, "a bug in panelcert stopped it (" + failure + place + "); please report it with the input");
    }

    /** The message after its place, in the form that compilers use. */
    public String in(String file) {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
