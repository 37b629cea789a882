package dev.panelcert.spec.internal.toml;

import java.util.Collection;
import java.util.Locale;

/** Suggestions for a mistyped name. */
public final class Spelling {
    private Spelling() {}

    /** {@code ; did you mean X?} for the nearest known name, or nothing if none is near. */
    public static String hint(String typed, Collection<String> known) {
        String hint = "";
        int nearest = 1 + Math.min(3, (typed.length() + 1) / 3);
        for (String name : known) {
            int distance = distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (distance < nearest) {
                nearest = distance;
                hint = "; did you mean " + name + "?";
            }
        }
        return hint;
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
