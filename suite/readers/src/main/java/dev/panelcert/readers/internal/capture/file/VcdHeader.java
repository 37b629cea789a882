package dev.panelcert.readers.internal.capture.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The definitions of a VCD file. Each bit of a vector is a channel, named as {@code top.bus[3]}. */
final class VcdHeader {
    private static final int MOST_CHANNELS = 100_000;
    private static final Pattern SCALE = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?)([munpf]?)s");
    private static final Pattern RANGE = Pattern.compile("(.*)\\[(-?\\d{1,9}):(-?\\d{1,9})]");
    private static final Pattern ACQUISITION = Pattern.compile("Acquisition .*at ([\\d.]+ ?[kMG]?Hz)");

    /** Bit {@code position} of the signal with this id, counted from the right. */
    record Bit(long id, int position) {}

    final List<String> names = new ArrayList<>();
    final List<Bit> bits = new ArrayList<>();
    final Set<Long> ids = new HashSet<>();
    /** Picoseconds in one step of time. */
    double scale;
    /** The sample period that a comment gives, or 0. */
    double period;

    private final List<String> scopes = new ArrayList<>();

    /** Reads up to the first value. */
    VcdHeader(VcdWords words) {
        while (words.next()) {
            String keyword = words.text();
            if (!keyword.startsWith("$")) {
                if (keyword.startsWith("#")) {
                    throw words.problem("values start before $enddefinitions, so the file is corrupt");
                }
                continue; // sigrok-cli may put a line of its own first.
            }
            List<String> section = words.section();
            switch (keyword) {
                case "$scope" -> scopes.add(section.isEmpty() ? "" : section.get(section.size() - 1));
                case "$upscope" ->
                    scopes.subList(Math.max(0, scopes.size() - 1), scopes.size())
                            .clear();
                case "$var" -> variable(section, words);
                case "$timescale" -> scale(String.join("", section), words);
                case "$comment" -> {
                    Matcher rate = ACQUISITION.matcher(String.join(" ", section));
                    period = rate.find() ? SampleRate.period(rate.group(1)) : period;
                }
                case "$enddefinitions" -> {
                    if (scale == 0 || names.isEmpty()) {
                        throw words.problem(
                                names.isEmpty()
                                        ? "the file defines no digital signal"
                                        : "the file has no $timescale, so its times mean nothing; add one, such as $timescale 1ns $end");
                    }
                    return;
                }
                default -> {}
            }
        }
        throw words.problem("the file ends before $enddefinitions, so it is truncated; save it again");
    }

    private void scale(String text, VcdWords words) {
        Matcher parts = SCALE.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw words.problem("the timescale " + Chars.quote(text) + " is not a time such as 1 ns");
        }
        int steps = parts.group(2).isEmpty() ? 0 : "munpf".indexOf(parts.group(2)) + 1;
        scale = Double.parseDouble(parts.group(1) + "e" + (12 - 3 * steps));
    }

    private void variable(List<String> section, VcdWords words) {
        if (section.size() < 4 || !section.get(1).matches("\\d{1,9}")) {
            throw words.problem("a $var needs a type, a width, an id and a name");
        }
        long id = VcdWords.id(section.get(2).toCharArray(), 0, section.get(2).length());
        ids.add(id);
        int width = Integer.parseInt(section.get(1));
        if (width <= Long.SIZE && !section.get(0).matches("real.*|string|event|parameter|integer|time")) {
            String own = String.join(" ", section.subList(3, section.size())).replace(" [", "[");
            // sigrok's one scope says nothing.
            String name = scopes.isEmpty() || scopes.equals(List.of("libsigrok"))
                    ? own
                    : String.join(".", scopes) + "." + own;
            Matcher range = RANGE.matcher(name);
            boolean ranged = range.matches();
            int right = ranged ? Integer.parseInt(range.group(3)) : 0;
            int step = ranged && Integer.parseInt(range.group(2)) < right ? -1 : 1;
            for (int position = 0; position < width; position++) {
                names.add((ranged ? range.group(1) : name) + (width == 1 ? "" : "[" + (right + step * position) + "]"));
                bits.add(new Bit(id, position));
            }
        }
        if (Math.max(names.size(), ids.size()) > MOST_CHANNELS || scopes.size() > 100) {
            throw words.problem("the file defines too many signals; dump only the scope that holds the display's pins");
        }
    }
}
