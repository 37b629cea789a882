package dev.panelcert.spec;

/** Input that cannot be judged. The message is written for the user: the cause, and what to do. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    /** A problem with the input as a whole. */
    public BadInputException(String message) {
        this(0, message);
    }

    /** A problem on one line, counted from 1. The caller knows the file. */
    public BadInputException(int line, String message) {
        super(message);
        this.line = line;
    }

    /** The line of the problem, or 0 if it has none. */
    public int line() {
        return line;
    }
}
