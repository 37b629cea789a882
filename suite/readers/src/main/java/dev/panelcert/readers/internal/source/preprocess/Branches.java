package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One open {@code #if}. Every branch that may be compiled is kept, each under its own guard. */
final class Branches {
    final int line;
    private final @Nullable Guard outer;
    private final Set<String> flags = new LinkedHashSet<>();
    private @Nullable Guard first;
    private @Nullable Guard current;
    private String firstDirective = "";
    private boolean settled;
    private boolean live;
    private int firstStart;
    private int secondStart = -1;

    /** Opens an {@code #if} in code that is {@code live}, or else skipped. */
    Branches(int line, @Nullable Guard outer, boolean live) {
        this.line = line;
        this.outer = outer;
        this.settled = !live;
    }

    /** Whether no later branch can be compiled, so that its condition need not be evaluated. */
    boolean settled() {
        return settled;
    }

    boolean live() {
        return live;
    }

    @Nullable
    Guard outer() {
        return outer;
    }

    @Nullable
    Guard guard() {
        return current == null ? outer : current;
    }

    /**
     * Starts the next branch.
     *
     * @param position how many tokens have been put out so far
     */
    void next(Condition condition, String directive, int position) {
        live = !settled && !condition.value().isFalse();
        current = null;
        if (live && (first != null || !condition.value().isTrue())) {
            flags.addAll(condition.flags());
            String words = first == null ? directive : directive + " (after " + firstDirective + ")";
            current = new Guard(outer, first, words, String.join(", ", flags));
            if (first == null) {
                first = current;
                firstDirective = directive;
                firstStart = position;
            } else if (secondStart < 0) {
                secondStart = position;
            }
        }
        settled |= condition.value().isTrue();
    }

    /** Ends the {@code #if}. Branches that each open or close a bracket cannot all stay: only the first does. */
    void close(List<Token> output) {
        if (first == null || secondStart < 0) {
            return;
        }
        int firstBalance = balance(output.subList(firstStart, secondStart));
        if (firstBalance != 0 && balance(output.subList(secondStart, output.size())) != 0) {
            output.subList(secondStart, output.size()).clear();
            first.tear();
        }
    }

    private static int balance(List<Token> tokens) {
        int balance = 0;
        for (Token token : tokens) {
            balance += token.nesting();
        }
        return balance;
    }
}
