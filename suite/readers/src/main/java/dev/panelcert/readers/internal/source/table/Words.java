package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.calls.WaitUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The words of some identifiers, in lower case: {@code kLcdInit_v2} has k, lcd, init and v2. */
record Words(List<String> all) {
    static final Words NONE = new Words(List.of());

    static Words of(String names) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= names.length(); i++) {
            boolean gap = i == names.length() || !Character.isLetterOrDigit(names.charAt(i));
            if (gap
                    || (i > 0
                            && Character.isUpperCase(names.charAt(i))
                            && Character.isLowerCase(names.charAt(i - 1)))) {
                if (i > start) {
                    words.add(names.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = gap ? i + 1 : i;
            }
        }
        return new Words(words);
    }

    /** Whether one of the words is one of these. */
    boolean has(String... wanted) {
        for (String word : wanted) {
            if (all.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one of the words holds one of these. */
    boolean mentions(String... stems) {
        for (String word : all) {
            for (String stem : stems) {
                if (word.contains(stem)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean meanWait() {
        return mentions("delay", "dly") || has("wait", "pause", "msleep", "usleep");
    }

    boolean meanEnd() {
        return has("end", "eot", "eof", "endoftable");
    }

    /** The unit of a marker. A number in its name, as in {@code DELAY_20MS}, is its length and no scale. */
    WaitUnit unit() {
        return all.isEmpty()
                ? WaitUnit.MILLISECOND
                : WaitUnit.of(String.join("_", all).replaceAll("[0-9]", "_"));
    }
}
