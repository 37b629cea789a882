package dev.panelcert.readers.internal.trace;

import dev.panelcert.model.VideoMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the {@code key=value} pairs of a {@code mode} line or of {@code --mode}. Any key may be left out. */
public final class ModeParser {
    private static final List<String> LABELS =
            Arrays.stream(VideoMode.Key.values()).map(VideoMode.Key::label).toList();
    private static final List<VideoMode.Key> PORCHES =
            List.of(VideoMode.Key.HFP, VideoMode.Key.HBP, VideoMode.Key.VFP, VideoMode.Key.VBP);
    private static final List<String> DEPTHS = List.of("16", "18", "24");

    private ModeParser() {}

    /** Reads pairs such as {@code pclk=16MHz hactive=480}. The word {@code mode} may stand before them. */
    public static VideoMode parse(String text) {
        Words words = new Words(text, 0);
        words.take("mode");
        return parse(words);
    }

    static VideoMode parse(Words words) {
        if (!words.hasNext()) {
            throw words.problem("a mode needs at least one value, such as pclk=16MHz hactive=480");
        }
        Map<VideoMode.Key, Double> values = new EnumMap<>(VideoMode.Key.class);
        while (words.hasNext()) {
            VideoMode.Key key =
                    VideoMode.Key.valueOf(words.choice("mode key", LABELS).toUpperCase(Locale.ROOT));
            words.equalsSign(key.label());
            if (values.put(key, value(words, key)) != null) {
                throw words.problem(key.label() + " is given twice");
            }
        }
        VideoMode mode = new VideoMode(values);
        agree(
                words,
                mode,
                VideoMode.Key.HTOTAL,
                VideoMode.Key.HACTIVE,
                VideoMode.Key.HFP,
                VideoMode.Key.HSYNC,
                VideoMode.Key.HBP);
        agree(
                words,
                mode,
                VideoMode.Key.VTOTAL,
                VideoMode.Key.VACTIVE,
                VideoMode.Key.VFP,
                VideoMode.Key.VSYNC,
                VideoMode.Key.VBP);
        return mode;
    }

    /** A capture may show a picture that overlaps a sync pulse. Without the total, a negative porch is a slip. */
    private static void agree(Words words, VideoMode mode, VideoMode.Key total, VideoMode.Key... parts) {
        double sum = 0;
        for (VideoMode.Key part : parts) {
            if (mode.get(part) < 0 && Double.isNaN(mode.get(total))) {
                throw words.problem(part.label() + " takes a whole decimal number from 0, with no unit, not "
                        + Words.quote(Long.toString((long) mode.get(part))));
            }
            sum += mode.get(part);
        }
        if (Math.abs(sum - mode.get(total)) > 0) {
            throw words.problem(total.label() + " is " + (long) mode.get(total) + ", but its four parts add up to "
                    + (long) sum + "; leave it out");
        }
    }

    private static double value(Words words, VideoMode.Key key) {
        if (key == VideoMode.Key.PCLK) {
            return Values.hertz(words, "a pixel clock, such as 16MHz");
        }
        if (key == VideoMode.Key.TOLERANCE) {
            return Values.hertz(words, "how far the clock may be off, such as 2kHz");
        }
        if (PORCHES.contains(key) && words.peek().matches("-[0-9]{1,9}")) {
            return Integer.parseInt(words.next(key.label()));
        }
        if (key == VideoMode.Key.BPP) {
            return Integer.parseInt(words.choice("bpp value", DEPTHS));
        }
        List<String> choices = key.words();
        return choices.isEmpty()
                ? Values.count(words, key.label())
                : choices.indexOf(words.choice(key.label() + " value", choices));
    }
}
