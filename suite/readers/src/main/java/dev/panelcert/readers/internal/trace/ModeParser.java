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
        return new VideoMode(values);
    }

    private static double value(Words words, VideoMode.Key key) {
        if (key == VideoMode.Key.PCLK) {
            return Values.hertz(words, "a pixel clock, such as 16MHz");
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
