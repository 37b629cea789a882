package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.figure.Drawing;
import dev.panelcert.reports.internal.spec.Chapter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing on a page, with an address of its own and a place in the search.
 *
 * @param anchor permanent, as it is made of the thing's own name
 * @param parts what the template draws beside the words, by the name that it knows each by
 */
public record Card(String anchor, Chapter.Entry entry, List<Drawing> figures, Map<String, Object> parts) {
    Card(String anchor, Chapter.Entry entry) {
        this(safe(anchor), entry, List.of(), Map.of());
    }

    /** A card that is not one of the handbook's. */
    static Card of(String anchor, String title, List<String> lines, List<List<String>> rows) {
        return new Card(anchor, new Chapter.Entry(title, List.of(), lines, rows.size() > 1 ? rows : List.of()));
    }

    private static String safe(String anchor) {
        return anchor.replaceAll("[^\\w.-]+", "-");
    }

    Card with(String part, @Nullable Object value) {
        Map<String, Object> more = new HashMap<>(parts);
        if (value != null) {
            more.put(part, value);
        }
        return new Card(anchor, entry, figures, more);
    }

    Card showing(@Nullable Drawing figure) {
        return new Card(
                anchor,
                entry,
                Stream.concat(figures.stream(), Stream.ofNullable(figure)).toList(),
                parts);
    }

    Card saying(String... lines) {
        List<String> all =
                Stream.concat(entry.lines().stream(), Stream.of(lines)).toList();
        return new Card(anchor, new Chapter.Entry(entry.title(), entry.names(), all, entry.rows()), figures, parts);
    }
}
