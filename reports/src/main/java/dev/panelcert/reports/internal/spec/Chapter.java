package dev.panelcert.reports.internal.spec;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One kind of thing in a device's description, in words but with no layout yet. */
public record Chapter(String title, List<Entry> entries) {
    /**
     * One register, quantity, rule or the like.
     *
     * @param names what a user may call it
     * @param rows a table, headings first, or none
     */
    public record Entry(String title, List<String> names, List<String> lines, List<List<String>> rows) {
        /** Drops the lines that say nothing. */
        public Entry {
            lines = lines.stream().filter(line -> !line.isBlank()).toList();
        }
    }

    static Entry entry(String name, List<String> aliases, String source, String... lines) {
        return entry(
                name, Stream.concat(Stream.of(name), aliases.stream()).toList(), source, List.of(lines), List.of());
    }

    static Entry entry(String title, List<String> names, String source, List<String> lines, List<List<String>> rows) {
        return new Entry(
                title,
                names,
                Stream.concat(lines.stream(), Stream.of(Words.labelled("source: ", source)))
                        .toList(),
                rows.size() > 1 ? rows : List.of());
    }

    /** Only the entries of this name, in any letter case. */
    public Chapter only(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        return new Chapter(
                title,
                entries.stream()
                        .filter(entry -> entry.names().stream().anyMatch(wanted::equalsIgnoreCase))
                        .toList());
    }
}
