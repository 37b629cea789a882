package dev.panelcert.readers.internal.source.python;

import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Splits Python into logical lines of words, with numbers and strings already in C's spelling. */
final class Scanner {
    /** A name, a literal or an operator. */
    record Word(String text, int line) {
        boolean is(String spelling) {
            return text.equals(spelling);
        }

        boolean isName() {
            return Character.isLetter(text.charAt(0)) || text.charAt(0) == '_';
        }

        boolean isString() {
            return text.charAt(0) == '"';
        }

        int nesting() {
            return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
        }
    }

    /** A statement or a block's head; never empty. */
    record Line(int indent, List<Word> words) {}

    private static final Set<String> PAIRS =
            Set.of("==", "!=", "<=", ">=", "<<", ">>", "//", "**", "+=", "-=", "*=", "|=", "&=", "->");
    private static final Set<String> PREFIXES = Set.of("b", "r", "u", "f", "br", "rb", "fr", "rf");

    private final String text;
    private final List<Line> lines = new ArrayList<>();
    private List<Word> words = new ArrayList<>();
    private int at;
    private int line = 1;
    private int count;

    private Scanner(String text) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    static List<Line> scan(String text) {
        Limit.CHARACTERS.check(text.length(), 0);
        return new Scanner(text).scan();
    }

    private List<Line> scan() {
        int depth = 0;
        int indent = 0;
        int opened = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#') {
                while (at < text.length() && peek(0) != '\n') {
                    at++;
                }
            } else if (c == '\\' && peek(1) == '\n') {
                at += 2;
                line++;
            } else if (c == '\n' || (c == ';' && depth == 0)) {
                if (depth == 0) {
                    end(indent);
                    indent = c == '\n' ? 0 : indent;
                }
                line += c == '\n' ? 1 : 0;
                at++;
            } else if (c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
                indent += !words.isEmpty() ? 0 : c == '\t' ? 8 : Character.isSpaceChar(c) ? 1 : 0;
                at++;
            } else {
                int start = line;
                Word word = new Word(word(c), start);
                opened = depth == 0 ? start : opened;
                depth = Math.max(0, depth + word.nesting());
                Limit.NESTING.check(depth, line);
                Limit.TOKENS.check(++count, line);
                words.add(word);
            }
        }
        if (depth > 0) {
            throw new BadInputException(opened, "this bracket is never closed; is the file cut short?");
        }
        end(indent);
        return lines;
    }

    private void end(int indent) {
        if (!words.isEmpty()) {
            lines.add(new Line(indent, words));
            words = new ArrayList<>();
        }
    }

    private String word(char first) {
        int start = at;
        if (first == '"' || first == '\'') {
            return string("");
        }
        boolean number = Character.isDigit(first) || (first == '.' && Character.isDigit(peek(1)));
        if (!number && !Character.isLetter(first) && first != '_') {
            at += PAIRS.contains("" + first + peek(1)) ? 2 : 1;
            return text.substring(start, at);
        }
        while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_' || (number && peek(0) == '.')) {
            at++;
        }
        String word = text.substring(start, at);
        String lower = word.toLowerCase(Locale.ROOT);
        if (number) {
            return lower.replace("_", "").replace("0o", "0");
        }
        return (peek(0) == '"' || peek(0) == '\'') && PREFIXES.contains(lower) ? string(lower) : word;
    }

    /** Bytes come out as octal escapes, since C's hex escapes run on past two digits. */
    private String string(String prefix) {
        int start = line;
        String quote = text.substring(at, at + 1);
        String closer = text.startsWith(quote.repeat(3), at) ? quote.repeat(3) : quote;
        StringBuilder spelled = new StringBuilder("\"");
        for (at += closer.length(); !text.startsWith(closer, at); ) {
            if (at >= text.length() || (peek(0) == '\n' && closer.length() == 1)) {
                throw new BadInputException(start, "this string is never closed; end it with " + closer);
            }
            int c = text.charAt(at++);
            boolean escaped = c == '\\' && at < text.length();
            line += c == '\n' || (escaped && peek(0) == '\n') ? 1 : 0;
            if (escaped && prefix.contains("r")) {
                spelled.append("\\134");
                c = text.charAt(at++);
            } else if (escaped) {
                c = escape();
            }
            if (c >= 0 && (escaped || prefix.contains("b") || c < ' ' || c == '"')) {
                spelled.append('\\').append(Integer.toOctalString(0x200 | (c & 0xFF)), 1, 4);
            } else if (c >= 0) {
                spelled.append(c < 128 ? (char) c : '?');
            }
        }
        at += closer.length();
        return spelled.append('"').toString();
    }

    /** The character after a backslash, or -1 for a line continuation. */
    private int escape() {
        char c = peek(0);
        if (c == 'x' && Character.digit(peek(1), 16) >= 0 && Character.digit(peek(2), 16) >= 0) {
            at += 3;
            return Integer.parseInt(text, at - 2, at, 16);
        }
        int value = 0;
        int digits = 0;
        for (; digits < 3 && Character.digit(peek(0), 8) >= 0; digits++) {
            value = value * 8 + Character.digit(text.charAt(at++), 8);
        }
        int named = "abfnrtv\\'\"\n".indexOf(c);
        if (digits > 0 || named < 0) {
            return digits > 0 ? value : '\\';
        }
        at++;
        return c == '\n' ? -1 : "\007\b\f\n\r\t\013\\'\"".charAt(named);
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }
}
