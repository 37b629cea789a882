package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Guard;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Code that may not run exactly once: an arm of an undecided {@code if} or {@code #if}, a case, or a loop's body.
 * Code outside all of them has the branch null. Two are equal only if they are the same.
 */
final class Branch {
    final @Nullable Branch outer;
    /** Shared by the arms of one choice. */
    final Object choice;

    final @Nullable Guard guard;
    final int line;
    private final String what;

    Branch(@Nullable Branch outer, Object choice, @Nullable Guard guard, String what, int line) {
        this.outer = outer;
        this.choice = choice;
        this.guard = guard;
        this.what = what;
        this.line = line;
    }

    String reason() {
        return guard != null ? guard.reason() : "it depends on " + what + " on line " + line;
    }

    String assumption() {
        return guard != null
                ? guard.assumption()
                : "the code under " + what + " on line " + line + " is taken to run once";
    }

    /** Whether code in {@code branch} runs whenever code in {@code place} does. */
    static boolean holdsAt(@Nullable Branch branch, @Nullable Branch place) {
        Branch around = place;
        while (around != null && !around.equals(branch)) {
            around = around.outer;
        }
        return Objects.equals(around, branch);
    }

    /** Whether the two lie in different arms of one choice. */
    static boolean exclusive(@Nullable Branch one, @Nullable Branch other) {
        for (Branch a = one; a != null; a = a.outer) {
            for (Branch b = other; b != null; b = b.outer) {
                if (!a.equals(b) && a.choice.equals(b.choice)) {
                    return true;
                }
            }
        }
        return false;
    }
}
