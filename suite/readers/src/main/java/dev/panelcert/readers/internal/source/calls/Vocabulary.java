package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.spec.internal.Bundled;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What names mean, from the bundled {@code vocabulary.txt}. */
final class Vocabulary {
    /** What a word in a name says. */
    enum Sense {
        COMMAND,
        REGISTER,
        DATA,
        SEND,
        READ,
        WAIT,
        MS,
        US,
        NS,
        S,
        TICKS,
        DISPLAY,
        DSI,
        SPI,
        DC,
        HIGH,
        LOW,
        LIST,
        QUIET,
        FOREIGN,
        UNRELATED,
        PROGRAM,
        FRAMING,
        ACCESSORY,
        INIT
    }

    private static final Vocabulary BUNDLED = new Vocabulary();
    private static final int LONGEST_WORD = 40;

    private final Map<String, Set<Sense>> senses = new HashMap<>();
    private final Map<String, List<Signature>> calls = new HashMap<>();
    private final Map<String, Double> units = new HashMap<>();
    private final Set<Long> drawing = new HashSet<>();

    private Vocabulary() {
        for (String line : Bundled.lines(Vocabulary.class, "vocabulary.txt")) {
            learn(List.of(line.strip().split(" ", -1)));
        }
    }

    private void learn(List<String> line) {
        switch (line.get(0)) {
            case "words" -> {
                Sense sense = Sense.valueOf(line.get(1).toUpperCase(Locale.ROOT));
                for (String word : line.subList(2, line.size())) {
                    senses.computeIfAbsent(word, unused -> EnumSet.noneOf(Sense.class))
                            .add(sense);
                }
            }
            case "call" -> {
                for (String name : line.get(1).split(",", -1)) {
                    calls.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(Signature.parse(line.subList(2, line.size())));
                }
            }
            case "unit" -> units.put(line.get(1), Double.valueOf(line.get(2)));
            case "drawing" -> {
                for (String address : line.subList(1, line.size())) {
                    drawing.add(Long.parseLong(address, 16));
                }
            }
            default -> {}
        }
    }

    /** The signature of a framework's function that takes this many arguments, or null. */
    static @Nullable Signature known(String name, int arguments) {
        String key = name.endsWith("_multi") ? name.substring(0, name.length() - "_multi".length()) : name;
        for (Signature signature : BUNDLED.calls.getOrDefault(key, List.of())) {
            if (signature.takes(arguments)) {
                return signature;
            }
        }
        return null;
    }

    /** The milliseconds in the unit that a conversion such as {@code pdMS_TO_TICKS} takes, or null. */
    static @Nullable Double unit(String name) {
        return BUNDLED.units.get(name.substring(name.lastIndexOf(':') + 1));
    }

    static boolean draws(long address) {
        return BUNDLED.drawing.contains(address);
    }

    static Set<Sense> senses(String word) {
        return BUNDLED.senses.getOrDefault(word, Set.of());
    }

    /** The words of a name, in lower case. Runs of digits are words too. */
    static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        for (int from = 0, at = 1; from < name.length(); at++) {
            if (name.regionMatches(true, from, "i2c", 0, 3)) {
                at = from + 3;
            } else if (at < name.length() && !parts(name, at)) {
                continue;
            }
            if (Character.isLetterOrDigit(name.charAt(from))) {
                String word = name.substring(from, at).toLowerCase(Locale.ROOT);
                List<String> joined = word.length() > LONGEST_WORD ? null : unjoin(word, 3);
                words.addAll(joined == null ? List.of(word) : joined);
            }
            from = at;
        }
        return words;
    }

    private static boolean parts(String name, int at) {
        char before = name.charAt(at - 1);
        char here = name.charAt(at);
        boolean lowerNext = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
        return !Character.isLetterOrDigit(before)
                || !Character.isLetterOrDigit(here)
                || Character.isDigit(before) != Character.isDigit(here)
                || (Character.isUpperCase(here) && (Character.isLowerCase(before) || lowerNext));
    }

    /** Splits {@code writecommand} or {@code mdelay} into known words, or gives null. */
    private static @Nullable List<String> unjoin(String word, int most) {
        if (!senses(word).isEmpty() || word.equals("byte")) {
            return new ArrayList<>(List.of(word));
        }
        for (int cut = word.length() - 2; cut > 0 && most > 1; cut--) {
            String head = word.substring(0, cut);
            List<String> rest = senses(head).isEmpty() ? null : unjoin(word.substring(cut), most - 1);
            // Short words alone make up too many others, as in "used" or "ones".
            if (rest != null && (cut > 2 || rest.get(0).length() > 2)) {
                rest.add(0, head);
                return rest;
            }
        }
        return null;
    }
}
