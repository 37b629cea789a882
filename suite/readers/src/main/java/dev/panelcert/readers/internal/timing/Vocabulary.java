package dev.panelcert.readers.internal.timing;

import dev.panelcert.spec.internal.Bundled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The bundled {@code vocabulary.txt}: aliases, and the layouts of positional formats. */
public final class Vocabulary {
    private static final Map<String, List<String>> ENTRIES = load();

    private Vocabulary() {}

    /** The words under a heading; none if there is no such heading. */
    public static List<String> words(String heading) {
        return ENTRIES.getOrDefault(heading, List.of());
    }

    /** The alias at each position of a layout, or {@code -}. */
    public static List<String> layout(String heading) {
        List<String> positions = new ArrayList<>();
        for (String word : words(heading)) {
            if (word.length() > 1 && word.endsWith("-")) {
                positions.addAll(Collections.nCopies(Integer.parseInt(word, 0, word.length() - 1, 10), "-"));
            } else {
                positions.add(word);
            }
        }
        return positions;
    }

    static Set<String> headings() {
        return ENTRIES.keySet();
    }

    private static Map<String, List<String>> load() {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        for (String line : Bundled.lines(Vocabulary.class, "vocabulary.txt")) {
            int colon = line.indexOf(':');
            if (colon > 0 && !line.startsWith("#")) {
                List<String> words = new ArrayList<>(entries.getOrDefault(line.substring(0, colon), List.of()));
                Collections.addAll(words, line.substring(colon + 1).strip().split(" ", -1));
                entries.put(line.substring(0, colon), words);
            }
        }
        return entries;
    }
}
