package dev.panelcert.readers.internal;

import dev.panelcert.spec.BadInputException;

/** A file that is sound, but holds no sequence. Named by the user it is a failure, and found in a folder it is not. */
public final class NothingToJudgeException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** The message is written for a user who named the file. */
    public NothingToJudgeException(String message) {
        super(message);
    }
}
