package dev.panelcert.reports.internal.spec;

import dev.panelcert.reports.internal.Ink;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lays chapters out, for a terminal or as Markdown. */
public final class Pages {
    private static final int WIDTH = 100;
    private static final int NARROWEST = 30;
    /** An underscore inside a word is no markup, and escaping it would only hide names from a search. */
    private static final Pattern MARKUP = Pattern.compile(
            "[\\\\`*\\[\\]<>|&#~$!]|(?<![\\p{Alnum}])_|_(?![\\p{Alnum}])|^[-+=]|(?<=^\\d{1,9})[.)](?= |$)");

    private Pages() {}

    /** Text wrapped to a terminal's width. */
    public static String text(DeviceSpec device, List<Chapter> chapters, boolean colour) {
        StringBuilder out =
                new StringBuilder(Ink.BOLD.apply(device.name() + " (" + device.id() + ")", colour)).append('\n');
        preface(device).forEach(line -> wrap(out, "", line, 2));
        for (Chapter chapter : chapters) {
            out.append('\n').append(Ink.CYAN.apply(chapter.title(), colour)).append('\n');
            for (Chapter.Entry entry : chapter.entries()) {
                out.append("\n  ").append(Ink.BOLD.apply(entry.title(), colour)).append('\n');
                entry.lines().forEach(line -> wrap(out, "    ", line, 2));
                out.append(columns("      ", entry.rows()));
            }
        }
        return out.toString();
    }

    /** Rows in aligned columns, of which the last wraps. */
    public static String columns(String margin, List<List<String>> rows) {
        StringBuilder out = new StringBuilder();
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size() - 1];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], Ink.harmless(row.get(i)).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder start = new StringBuilder(margin);
            for (int i = 0; i < widths.length; i++) {
                String cell = Ink.harmless(row.get(i));
                start.append(cell).append(" ".repeat(widths[i] - cell.length() + 2));
            }
            wrap(out, start.toString(), row.get(widths.length), 0);
        }
        return out.toString();
    }

    private static void wrap(StringBuilder out, String start, String text, int hang) {
        String rest = flat(text);
        String lead = start;
        while (true) {
            int room = Math.max(NARROWEST, WIDTH - lead.length());
            int cut = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
            if (cut <= 0) {
                out.append((lead + rest).stripTrailing()).append('\n');
                return;
            }
            out.append(lead).append(rest, 0, cut).append('\n');
            rest = rest.substring(cut + 1);
            lead = " ".repeat(start.length() + hang);
        }
    }

    /** GitHub-flavoured Markdown, in which the device's own words are never markup. */
    public static String markdown(DeviceSpec device, List<Chapter> chapters) {
        StringBuilder out = new StringBuilder("# " + escape(device.name()) + "\n\n");
        preface(device).forEach(line -> out.append("- ").append(escape(line)).append('\n'));
        for (Chapter chapter : chapters) {
            out.append("\n## ").append(chapter.title()).append('\n');
            for (Chapter.Entry entry : chapter.entries()) {
                out.append("\n### ").append(escape(entry.title())).append("\n\n");
                entry.lines()
                        .forEach(line -> out.append("- ").append(escape(line)).append('\n'));
                List<String> rows = new ArrayList<>();
                for (List<String> row : entry.rows()) {
                    rows.add(row.stream().map(Pages::escape).collect(Collectors.joining(" | ", "| ", " |")));
                }
                if (!rows.isEmpty()) {
                    rows.add(
                            1,
                            "|"
                                    + String.join(
                                            "",
                                            Collections.nCopies(
                                                    entry.rows().get(0).size(), "---|")));
                    out.append('\n').append(String.join("\n", rows)).append('\n');
                }
            }
        }
        return out.toString();
    }

    private static List<String> preface(DeviceSpec device) {
        List<String> lines = new ArrayList<>(List.of(device.summary(), "datasheet: " + device.datasheet()));
        device.assumes().forEach(each -> lines.add("assumes: " + each));
        lines.removeIf(String::isBlank);
        return lines;
    }

    private static String escape(String text) {
        return MARKUP.matcher(flat(text)).replaceAll("\\\\$0");
    }

    /** Text on one line, with no control characters. */
    static String flat(String text) {
        return Ink.harmless(text.strip().replaceAll("\\s+", " "));
    }
}
