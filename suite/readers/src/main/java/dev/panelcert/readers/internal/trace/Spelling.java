package dev.panelcert.readers.internal.trace;

import java.util.List;
import java.util.Optional;

/** Finds the word that a mistyped one was meant to be. */
final class Spelling {
    private Spelling() {}

    /** The closest choice within one slip, or two for a long word. A swap of neighbours is one slip. */
    static Optional<String> nearest(String word, List<String> choices) {
        for (int slips = 1; slips <= (word.length() > 4 ? 2 : 1); slips++) {
            for (String choice : choices) {
                if (choice.length() > 2 && within(word, 0, choice, 0, slips)) {
                    return Optional.of(choice);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean within(String a, int i, String b, int j, int slips) {
        if (slips < 0 || i > a.length() || j > b.length()) {
            return false;
        }
        if (i == a.length() || j == b.length()) {
            return a.length() - i + b.length() - j <= slips;
        }
        if (a.charAt(i) == b.charAt(j)) {
            return within(a, i + 1, b, j + 1, slips);
        }
        boolean swapped = a.regionMatches(i + 1, b, j, 1) && a.regionMatches(i, b, j + 1, 1);
        return within(a, i + 1, b, j, slips - 1)
                || within(a, i, b, j + 1, slips - 1)
                || within(a, i + 1, b, j + 1, slips - 1)
                || (swapped && within(a, i + 2, b, j + 2, slips - 1));
    }
}
