package dev.panelcert.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A video mode, whole or in part. Porches follow Linux: total = active + front porch + sync + back porch. A value that
 * is left out is not judged, but for {@link Key#SYNC}, which is then {@code de}.
 *
 * @param values the clock in Hz, horizontal figures in clocks, vertical ones in lines, and for a key that takes a word
 *     its index in {@link Key#words()}
 */
public record VideoMode(Map<Key, Double> values) {
    /** The keys of a trace's {@code mode} line. Later releases may add keys. */
    public enum Key {
        /** The pixel clock, in Hz. */
        PCLK(""),
        /** The clocks of a line that carry pixels. */
        HACTIVE(""),
        /** The horizontal front porch, in clocks. */
        HFP(""),
        /** The width of the horizontal sync pulse, in clocks. */
        HSYNC(""),
        /** The horizontal back porch, in clocks, without the sync pulse. */
        HBP(""),
        /** The lines of a frame that carry pixels. */
        VACTIVE(""),
        /** The vertical front porch, in lines. */
        VFP(""),
        /** The width of the vertical sync pulse, in lines. */
        VSYNC(""),
        /** The vertical back porch, in lines, without the sync pulse. */
        VBP(""),
        /** Which signals frame the picture: data enable, the two syncs, or all three. */
        SYNC("de hv hv-de"),
        /** The active level of the horizontal sync. */
        HPOL("low high"),
        /** The active level of the vertical sync. */
        VPOL("low high"),
        /** The active level of data enable. */
        DEPOL("low high"),
        /** The clock edge on which the chip is to sample. */
        EDGE("falling rising"),
        /** The bits in a pixel: 16, 18 or 24. */
        BPP(""),
        /** The clocks in a line, for a signal that does not show all four of its parts. */
        HTOTAL(""),
        /** The lines in a frame, for a signal that does not show all four of its parts. */
        VTOTAL(""),
        /** How many clock cycles a frame lasts, where its lines are not all alike. */
        FRAME(""),
        /** How far the true clock may lie from {@link #PCLK}, either way, in Hz. */
        TOLERANCE("");

        private final String words;

        Key(String words) {
            this.words = words;
        }

        /** The words that this key takes, or none if it takes a number. */
        public List<String> words() {
            return words.isEmpty() ? List.of() : List.of(words.split(" "));
        }

        /** The key as a trace spells it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A mode of which nothing is known. */
    public static final VideoMode EMPTY = new VideoMode(Map.of());

    /** Copies the values, and keeps them in the order of the keys. */
    public VideoMode {
        Map<Key, Double> copy = new EnumMap<>(Key.class);
        copy.putAll(values);
        values = Collections.unmodifiableMap(copy);
    }

    /** The value of a key, or NaN if it is left out. */
    public double get(Key key) {
        return values.getOrDefault(key, Double.NaN);
    }

    /** This mode with one value set. */
    public VideoMode with(Key key, double value) {
        Map<Key, Double> changed = new EnumMap<>(Key.class);
        changed.putAll(values);
        changed.put(key, value);
        return new VideoMode(changed);
    }
}
