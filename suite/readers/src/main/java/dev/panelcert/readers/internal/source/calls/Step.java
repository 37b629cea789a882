package dev.panelcert.readers.internal.source.calls;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a function does, before bytes are joined into writes.
 *
 * @param value a byte, a word or picoseconds; -1 if it is not known
 * @param text why the value is not known, or what a remark says
 * @param callee the function that the root called to get here, or empty if the step is the root's own
 */
record Step(
        Kind kind,
        long value,
        String text,
        int line,
        @Nullable Branch branch,
        String callee) {
    /** What is done. */
    enum Kind {
        COMMAND,
        DATA,
        /** Sent with nothing to say whether it is a command or data, unless it is one of a run of 9-bit words. */
        WORD,
        WAIT,
        /** A wait inside a function that sends nothing, such as a reset pulse. */
        PAUSE,
        /** A call that may send anything. */
        SENDER,
        /** A call that may wait, and by its name sends nothing. */
        STRANGER,
        /** A table is sent that has been read as a sequence of its own. */
        TABLE,
        /** The function named by the text was followed. */
        ENTRY,
        /** Something is read, so the command before it, if it has no data, asks for that. */
        READ,
        /** The last command went through a function whose name fits any chip, such as {@code write_reg}. */
        VAGUE,
        ASSUMPTION,
        MISMATCH,
        OVERFLOW
    }

    boolean known() {
        return value >= 0;
    }

    boolean sends() {
        return kind == Kind.COMMAND || kind == Kind.DATA || kind == Kind.WORD;
    }

    Step as(Kind newKind, long newValue) {
        return new Step(newKind, newValue, text, line, branch, callee);
    }

    Step from(String newCallee, int newLine) {
        return new Step(kind, value, text, newLine, branch, newCallee);
    }
}
