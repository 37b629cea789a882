package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import java.util.EnumSet;
import java.util.List;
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

    /** Whether it belongs to another chip on the board than the device with this id. */
    boolean isForeignTo(Name device) {
        if (says(Sense.DISPLAY) && !says(Sense.SPI) && !words.contains("touch")) {
            return false;
        }
        boolean foreign = false;
        for (String word : words) {
            if (word.length() > 3 && device.words.contains(word)) {
                return false;
            }
            foreign |= Vocabulary.senses(word).contains(Sense.FOREIGN);
        }
        return foreign;
    }

    /** The last part of a qualified name, or of {@code bus->write}. */
    static String last(String qualified) {
        int cut =
                Math.max(qualified.lastIndexOf(':'), Math.max(qualified.lastIndexOf('.'), qualified.lastIndexOf('>')));
        return qualified.substring(cut + 1).strip();
    }
}
