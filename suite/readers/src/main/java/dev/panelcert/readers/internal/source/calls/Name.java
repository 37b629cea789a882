package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** An identifier, with what its words say. */
record Name(String text, List<String> words, Set<Sense> senses) {
    static Name of(String text) {
        List<String> words = Vocabulary.words(text);
        Set<Sense> senses = EnumSet.noneOf(Sense.class);
        for (String word : words) {
            senses.addAll(Vocabulary.senses(word));
        }
        // As in W_C and wr_d: a letter says something only beside the verb.
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if ((senses.contains(Sense.SEND) && last.equals("c")) || last.equals("wc")) {
            senses.addAll(Set.of(Sense.SEND, Sense.COMMAND));
        } else if ((senses.contains(Sense.SEND) && last.equals("d")) || last.equals("wd")) {
            senses.addAll(Set.of(Sense.SEND, Sense.DATA));
        }
        return new Name(text, words, senses);
    }

    boolean says(Sense sense) {
        return senses.contains(sense);
    }

    boolean saysCommand() {
        return says(Sense.COMMAND) || says(Sense.REGISTER);
    }

    boolean maySend() {
        return !says(Sense.READ) && (says(Sense.SEND) || saysCommand() || says(Sense.DATA));
    }

    /** Whether it is about pins, logs, locks or the like. */
    boolean isQuiet() {
        boolean bytes = saysCommand() || says(Sense.DATA);
        return !says(Sense.WAIT)
                && (says(Sense.QUIET)
                        ? !(says(Sense.SEND) && bytes)
                        : says(Sense.FRAMING) && !bytes && !says(Sense.DSI));
    }

    /** Whether it shares a word, such as a part's number, with a device's id. */
    boolean mentions(Name device) {
        for (String word : words) {
            if (word.length() > 2 && device.words.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it belongs to another chip on the board than the device with this id. */
    boolean isForeignTo(Name device) {
        if (says(Sense.DISPLAY) && !says(Sense.SPI) && !words.contains("touch")) {
            return false;
        }
        return says(Sense.FOREIGN) && !mentions(device);
    }

    /** What a name that is not defined says of the D/C line or another pin: 0, 1 or NaN. */
    static double level(String text) {
        List<String> words = Vocabulary.words(text);
        Set<Sense> last = words.isEmpty() ? Set.of() : Vocabulary.senses(words.get(words.size() - 1));
        if (text.equals(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        return last.contains(Sense.LOW) || last.contains(Sense.COMMAND) || last.contains(Sense.REGISTER)
                ? 0
                : last.contains(Sense.HIGH) || last.contains(Sense.DATA) ? 1 : Double.NaN;
    }

    /** The last part of a qualified name, or of {@code bus->write}. */
    static String last(String qualified) {
        int cut =
                Math.max(qualified.lastIndexOf(':'), Math.max(qualified.lastIndexOf('.'), qualified.lastIndexOf('>')));
        return qualified.substring(cut + 1).strip();
    }
}
