package dev.panelcert.readers.internal.source.lex;

import dev.panelcert.spec.BadInputException;

/** Bounds on the work that one source file may cause, each far above what a real driver needs. */
public enum Limit {
    CHARACTERS(16_000_000, "characters of source"),
    TOKENS(1_500_000, "tokens of source"),
    EXPANSION(1_500_000, "tokens from macro expansion"),
    NESTING(200, "levels of nesting"),
    DEFINITIONS(200, "definitions of one macro under undecided conditions"),
    EVALUATION(600, "levels in one constant expression"),
    WALK(2_000_000, "tokens gone through in following calls and loops"),
    STEPS(500_000, "bytes and waits in one function"),
    INCLUDE_DEPTH(40, "levels of #include"),
    INCLUDES(2_000, "#include files"),
    DATA(16_000_000, "data bytes in tables");

    private final int most;
    private final String what;

    Limit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    /** Refuses the file if {@code amount} is past this limit. */
    public void check(long amount, int line) {
        if (amount > most) {
            throw new BadInputException(
                    line, "more than " + most + " " + what + "; put the sequence in a simpler file of its own");
        }
    }
}
