package dev.panelcert.readers.internal.source.lex;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One branch of an {@code #if} that could not be decided. Code outside every such branch has the guard null. */
public final class Guard {
    private final @Nullable Guard outer;
    private final Guard firstBranch;
    private final String directive;
    private final String flags;
    private boolean torn;

    /**
     * Opens a branch.
     *
     * @param earlier an earlier branch of the same {@code #if}
     * @param directive the directive and its place, in words
     * @param flags the options that would decide it, or empty
     */
    public Guard(@Nullable Guard outer, @Nullable Guard earlier, String directive, String flags) {
        this.outer = outer;
        this.firstBranch = earlier == null ? this : earlier.firstBranch;
        this.directive = directive;
        this.flags = flags;
    }

    /** The undecided branch around this one. */
    public @Nullable Guard outer() {
        return outer;
    }

    /** The options that would decide it, or empty. */
    public String flags() {
        return flags;
    }

    /** Records that the other branches were dropped, so that this one may not be taken as the only one. */
    public void tear() {
        torn = true;
    }

    /** Why what stands in this branch is not judged. */
    public String reason() {
        return "it depends on " + directive + (flags.isEmpty() ? "" : "; settle it with " + flags);
    }

    /** This branch as something taken for granted. */
    public String assumption() {
        return directive + " is taken as true" + (flags.isEmpty() ? "" : "; settle it with " + flags);
    }

    /** Whether code under {@code guard} is compiled whenever code under {@code place} is. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean holdsAt(@Nullable Guard guard, @Nullable Guard place) {
        Guard around = place;
        while (around != null && around != guard) {
            around = around.outer;
        }
        return around == guard;
    }

    /** Whether the two lie in different branches of one {@code #if}. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean exclusive(@Nullable Guard one, @Nullable Guard other) {
        for (Guard a = one; a != null; a = a.outer) {
            for (Guard b = other; b != null; b = b.outer) {
                if (a != b && a.firstBranch == b.firstBranch) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Why the token may be missing when code under {@code place} is compiled, or null if it is sure to be there. */
    public static @Nullable String doubt(Token token, @Nullable Guard place) {
        Guard guard = token.guard();
        for (Guard around = guard; around != null; around = around.outer) {
            if (around.torn) {
                return around.reason();
            }
        }
        return guard == null || holdsAt(guard, place) ? null : guard.reason();
    }

    /** The first doubt about any of the tokens. */
    public static @Nullable String doubt(List<Token> tokens, @Nullable Guard place) {
        for (Token token : tokens) {
            String doubt = token.kind() == Token.Kind.DOUBT ? token.text() : doubt(token, place);
            if (doubt != null) {
                return doubt;
            }
        }
        return null;
    }
}
