package dev.panelcert.readers.internal.timing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a name means.
 *
 * @param term the vocabulary's heading, such as {@code hfp} or {@code pclk}
 * @param sure whether the alias has no other meaning
 * @param spelling the alias that matched
 * @param hertz the unit that the name gives a clock, or 0
 * @param stem the name's other words, which tell one mode's values from another's
 * @param start where in the name the alias starts
 */
record Alias(String term, boolean sure, String spelling, double hertz, List<String> stem, int start) {
    private static final int LONGEST_NAME = 400;
    private static final int MOST_WORDS = 5;
    private static final Map<String, Double> UNITS = Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6);
    private static final Set<String> BLANKING = Set.of(
            "hfp", "hbp", "hsync", "vfp", "vbp", "vsync", "hstart", "hend", "vstart", "vend", "hlastback", "vlastback");
    private static final Map<String, String> HEADINGS = headings();

    /** Whether it is a value that nothing but a video mode has. */
    boolean marksMode() {
        return sure && BLANKING.contains(term);
    }

    static @Nullable Alias of(String name) {
        if (name.length() > LONGEST_NAME) {
            return null;
        }
        List<Integer> starts = new ArrayList<>();
        List<String> words = words(name, starts);
        double hertz = 0;
        for (int end = words.size(); end > 0; end--) {
            Alias found = null;
            String spelling = "";
            for (int from = end - 1; from >= Math.max(0, end - MOST_WORDS); from--) {
                spelling = words.get(from).concat(spelling);
                String heading = HEADINGS.get(spelling);
                if (heading != null) {
                    List<String> stem = new ArrayList<>(words.subList(0, from));
                    for (String after : words.subList(end, words.size())) {
                        if (isVariant(after)) {
                            stem.add(after);
                        }
                    }
                    found = new Alias(
                            heading.replace("?", ""), !heading.endsWith("?"), spelling, hertz, stem, starts.get(from));
                }
            }
            String last = words.get(end - 1);
            if (found != null) {
                return found;
            } else if (UNITS.containsKey(last)) {
                hertz = UNITS.get(last);
            } else if (!isVariant(last) && !Vocabulary.words("filler").contains(last)) {
                break;
            }
        }
        return null;
    }

    /** Such as the 43 of {@code HBP_43}, or {@code 800x480}. */
    private static boolean isVariant(String word) {
        return Character.isDigit(word.charAt(0));
    }

    private static List<String> words(String name, List<Integer> starts) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            boolean gap = i == name.length() || !Character.isLetterOrDigit(name.charAt(i));
            if (gap || (i > start && opensWord(name, i))) {
                if (i > start) {
                    words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
                    starts.add(start);
                }
                start = gap ? i + 1 : i;
            }
        }
        return words;
    }

    private static boolean opensWord(String name, int at) {
        if (!Character.isUpperCase(name.charAt(at))
                || name.regionMatches(true, at - 1, "mhz", 0, 3)
                || (name.regionMatches(true, at - 1, "khz", 0, 3)
                        && !name.startsWith("lkHz", at - 2)
                        && !name.startsWith("ckHz", at - 2))) {
            return false;
        }
        return Character.isLowerCase(name.charAt(at - 1))
                || (at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1)));
    }

    private static Map<String, String> headings() {
        Map<String, String> headings = new HashMap<>();
        for (String heading : Vocabulary.headings()) {
            if (heading.contains(" ")
                    || List.of("filler", "neutral", "foreign", "packets", "padded")
                            .contains(heading)) {
                continue;
            }
            for (String axis : List.of("h", "v")) {
                for (String alias : Vocabulary.words(heading)) {
                    for (String spelling : alias.contains("@") ? Vocabulary.words("axis ".concat(axis)) : List.of("")) {
                        headings.putIfAbsent(
                                alias.replace("*", axis).replace("@", spelling), heading.replace("*", axis));
                    }
                }
            }
        }
        return headings;
    }
}
