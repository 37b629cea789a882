package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Signature.Role;
import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How long one count of a wait lasts, by the name of its function, marker or field. Tables and calls share it.
 *
 * @param ticks whether the build sets the length, of which {@code milliseconds} is then the least
 * @param stated whether the name gives the unit
 */
public record WaitUnit(double milliseconds, boolean ticks, boolean stated) {
    public static final WaitUnit MILLISECOND = new WaitUnit(1, false, true);
    static final WaitUnit UNSTATED = new WaitUnit(1, false, false);

    /** In the order in which a name's words are tried. */
    private static final List<Sense> SENSES = List.of(Sense.MS, Sense.US, Sense.NS, Sense.S, Sense.TICKS);

    static final Map<String, WaitUnit> SYMBOLS = Map.of(
            "ms",
            MILLISECOND,
            "us",
            new WaitUnit(1e-3, false, true),
            "ns",
            new WaitUnit(1e-6, false, true),
            "s",
            new WaitUnit(1e3, false, true),
            "ticks",
            new WaitUnit(1, true, true));

    /** An hour. A longer wait is a marker or a negative number. */
    private static final double MOST_MILLISECONDS = 3.6e6;

    /** The unit that the words of a name give, as in {@code delay_us} or {@code delay_10ms}. */
    public static WaitUnit of(String name) {
        return of(Name.of(name));
    }

    static WaitUnit of(Name name) {
        for (Sense sense : SENSES) {
            if (name.says(sense)) {
                WaitUnit unit = SYMBOLS.getOrDefault(sense.name().toLowerCase(Locale.ROOT), UNSTATED);
                return new WaitUnit(unit.milliseconds * scale(name.words()), unit.ticks, true);
            }
        }
        return UNSTATED;
    }

    private static int scale(List<String> words) {
        for (int i = 1; i + 1 < words.size(); i++) {
            if (Vocabulary.senses(words.get(i - 1)).contains(Sense.WAIT)
                    && words.get(i).matches("[0-9]{1,4}")) {
                return Integer.parseInt(words.get(i));
            }
        }
        return 1;
    }

    /** The unit of a function that waits: its framework's, or else the one in its name. */
    public static WaitUnit ofCall(String function, int arguments) {
        Signature known = Vocabulary.known(Name.last(function), arguments);
        return known != null && known.waits() ? known.unit() : of(Name.last(function));
    }

    /** Which argument of a function that waits is the length. */
    public static int argument(String function, int arguments) {
        Signature known = Vocabulary.known(Name.last(function), arguments);
        return known != null && known.waits() ? known.roles().indexOf(Role.WAIT) : arguments - 1;
    }

    /** The milliseconds in the unit that a conversion such as {@code pdMS_TO_TICKS} takes, or null if it is none. */
    public static @Nullable Double conversion(String name) {
        return Vocabulary.unit(name);
    }

    /** The length of this many counts, or -1 if that is no plausible wait. */
    public long picoseconds(double count) {
        double length = count * milliseconds;
        return length >= 0 && length <= MOST_MILLISECONDS ? Math.round(length * 1e9) : -1;
    }
}
