package dev.panelcert.readers.internal.trace;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.toml.Spelling;
import java.util.List;
import java.util.Locale;

/** A cursor over the words of one trace line. {@code =} and {@code @} are words, so spaces beside them are free. */
final class Words {
    private static final int LONGEST_QUOTE = 40;

    private final String text;
    private final int line;
    private final int end;
    private int at;

    Words(String text, int line) {
        this.text = text;
        this.line = line;
        int hash = text.indexOf('#');
        this.end = hash < 0 ? text.length() : hash;
    }

    boolean hasNext() {
        while (at < end && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < end;
    }

    /** The next word without taking it, or empty at the end of the line. */
    String peek() {
        if (!hasNext()) {
            return "";
        }
        int stop = at + 1;
        if (!standsAlone(text.charAt(at))) {
            while (stop < end && !Character.isWhitespace(text.charAt(stop)) && !standsAlone(text.charAt(stop))) {
                stop++;
            }
        }
        return text.substring(at, stop);
    }

    /** Takes the next word. {@code wanted} says what should stand there, for the message if nothing does. */
    String next(String wanted) {
        String word = peek();
        if (word.isEmpty()) {
            throw problem("expected " + wanted + ", but the line ends");
        }
        if (word.contains("//") || word.contains("/*") || word.contains(";")) {
            throw problem("unexpected " + quote(word) + "; a trace has one event a line, and comments start with #");
        }
        at += word.length();
        return word;
    }

    /** Takes the next word if it is this one. */
    boolean take(String word) {
        boolean found = peek().equalsIgnoreCase(word);
        if (found) {
            at += word.length();
        }
        return found;
    }

    /** Takes a word that must be one of {@code choices}, in any letter case. */
    String choice(String what, List<String> choices) {
        if (!hasNext()) {
            throw problem("the " + what + " is missing; use one of " + String.join(", ", choices));
        }
        String word = next(what);
        String lower = word.toLowerCase(Locale.ROOT);
        if (choices.contains(lower)) {
            return lower;
        }
        String hint = Character.isLetter(word.charAt(0)) ? Spelling.hint(word, choices) : "";
        throw problem("unknown " + what + " " + quote(word)
                + (hint.isEmpty() ? "; use one of " + String.join(", ", choices) : hint));
    }

    /** Takes the {@code =} that must follow {@code key}. */
    void equalsSign(String key) {
        if (!take("=")) {
            throw problem("expected '=' and a value after '" + key + "'");
        }
    }

    /** Checks that nothing but a comment is left. */
    void finish() {
        if (hasNext()) {
            throw problem("unexpected " + quote(peek())
                    + " after the event; a trace has one event a line, and comments start with #");
        }
    }

    /** What follows the {@code #}, or empty. */
    String comment() {
        return end == text.length() ? "" : text.substring(end + 1).strip();
    }

    BadInputException problem(String message) {
        return new BadInputException(line, message);
    }

    static String quote(String word) {
        return "'" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "'";
    }

    private static boolean standsAlone(char c) {
        return c == '=' || c == '@';
    }
}
