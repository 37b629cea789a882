package dev.panelcert.cli;

import dev.panelcert.model.Outcome.Verdict;

/** The exit statuses, in the order in which one wins over another. */
enum Exit {
    PASS(0),
    UNJUDGED(2),
    FAIL(1);

    private final int status;

    Exit(int status) {
        this.status = status;
    }

    static Exit of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case UNJUDGED -> UNJUDGED;
        };
    }

    Exit and(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }

    int status() {
        return status;
    }
}
