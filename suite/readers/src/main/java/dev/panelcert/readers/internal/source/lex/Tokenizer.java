package dev.panelcert.readers.internal.source.lex;

import dev.panelcert.readers.internal.source.lex.Token.Kind;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Splits C or C++ text into tokens. A directive comes as DIRECTIVE, its tokens, END. */
public final class Tokenizer {
    private static final Set<String> OPERATORS = Set.of(
            "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "++", "--", "->", "::", "##", "+=", "-=", "*=", "/=", "%=",
            "&=", "|=", "^=", "<<=", ">>=", "...");
    private static final Set<String> PREFIXES = Set.of("L", "u", "U", "u8", "R", "LR", "uR", "UR", "u8R");
    private static final String[] SINGLES = new String[128];

    static {
        for (char c = 0; c < SINGLES.length; c++) {
            SINGLES[c] = String.valueOf(c);
        }
    }

    /** The text without line continuations, and with every line end as LF. */
    private final char[] text;
    /** Where each line of the user's file, after the first, starts in {@link #text}. */
    private int[] lineStarts = new int[256];

    private final List<Token> tokens = new ArrayList<>();
    private int lines;
    private int size;
    private int at;
    private int linesPassed;

    private Tokenizer(String source) {
        text = source.toCharArray();
    }

    /** The tokens of a whole file. */
    public static List<Token> tokenize(String source) {
        Limit.CHARACTERS.check(source.length(), 0);
        Tokenizer tokenizer = new Tokenizer(source);
        tokenizer.joinLines();
        tokenizer.scan();
        return tokenizer.tokens;
    }

    private void joinLines() {
        int length = text.length;
        for (int i = 0; i < length; i++) {
            char c = text[i];
            if (c != '\\' && c != '\n' && c != '\r') {
                text[size++] = c;
                continue;
            }
            int end = i;
            if (c == '\\') {
                // Compilers forgive blanks between the backslash and the line's end.
                do {
                    end++;
                } while (end < length && isBlank(text[end]));
            }
            if (end == length || (text[end] != '\n' && text[end] != '\r')) {
                text[size++] = c;
                continue;
            }
            i = text[end] == '\r' && end + 1 < length && text[end + 1] == '\n' ? end + 1 : end;
            if (c != '\\') {
                text[size++] = '\n';
            }
            if (lines == lineStarts.length) {
                lineStarts = Arrays.copyOf(lineStarts, lines * 2);
            }
            lineStarts[lines++] = size;
        }
    }

    private void scan() {
        boolean lineIsEmpty = true;
        boolean inDirective = false;
        boolean spaced = false;
        while (at < size) {
            char c = text[at];
            if (c == '\n') {
                if (inDirective) {
                    tokens.add(new Token(Kind.END, "", line(), false, null));
                }
                inDirective = false;
                lineIsEmpty = true;
                spaced = true;
                at++;
            } else if (isBlank(c)) {
                spaced = true;
                at++;
            } else if (c == '/' && (peek(1) == '/' || peek(1) == '*')) {
                skipComment();
                spaced = true;
            } else {
                int start = at;
                int line = line();
                Kind kind = scanToken(c);
                if (lineIsEmpty && c == '#' && at == start + 1) {
                    kind = Kind.DIRECTIVE;
                    inDirective = true;
                }
                String spelling = at == start + 1 && c < 128 ? SINGLES[c] : new String(text, start, at - start);
                tokens.add(new Token(kind, spelling, line, spaced, null));
                Limit.TOKENS.check(tokens.size(), line);
                lineIsEmpty = false;
                spaced = false;
            }
        }
        if (inDirective) {
            tokens.add(new Token(Kind.END, "", line(), false, null));
        }
    }

    private Kind scanToken(char c) {
        int start = at;
        if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            skipNumber();
            return Kind.NUMBER;
        }
        if (isWordPart(c)) {
            while (at < size && isWordPart(text[at])) {
                at++;
            }
            if ((peek(0) != '"' && peek(0) != '\'') || !PREFIXES.contains(new String(text, start, at - start))) {
                return Kind.NAME;
            }
            return text[at - 1] == 'R' && peek(0) == '"' ? scanRawString() : scanQuoted();
        }
        if (c == '"' || c == '\'') {
            return scanQuoted();
        }
        if ("<>=&|+-:#.".indexOf(peek(1)) >= 0) {
            for (int length = Math.min(3, size - at); length > 1; length--) {
                if (OPERATORS.contains(new String(text, at, length))) {
                    at += length;
                    return Kind.SYMBOL;
                }
            }
        }
        at++;
        return Kind.SYMBOL;
    }

    private void skipNumber() {
        boolean hex = peek(1) == 'x' || peek(1) == 'X';
        for (at++; at < size; at++) {
            char c = text[at];
            boolean sign = (c == '+' || c == '-') && (text[at - 1] | 0x20) == (hex ? 'p' : 'e');
            if (!isWordPart(c) && c != '.' && !sign && !(c == '\'' && isWordPart(peek(1)))) {
                return;
            }
        }
    }

    /** A quote that its line does not close is prose, as under {@code #if 0}: the rest of the line is one symbol. */
    private Kind scanQuoted() {
        char quote = text[at++];
        while (at < size && text[at] != '\n') {
            char c = text[at++];
            if (c == quote) {
                return quote == '"' ? Kind.STRING : Kind.CHARACTER;
            }
            if (c == '\\' && at < size && text[at] != '\n') {
                at++;
            }
        }
        return Kind.SYMBOL;
    }

    private Kind scanRawString() {
        int open = 1;
        while (open <= 17 && peek(open) != '(') {
            open++;
        }
        if (open > 17) {
            return scanQuoted();
        }
        skipPast(")" + new String(text, at + 1, open - 1) + "\"", open, "raw string");
        return Kind.STRING;
    }

    private void skipComment() {
        if (peek(1) == '*') {
            skipPast("*/", 2, "comment");
            return;
        }
        while (at < size && text[at] != '\n') {
            at++;
        }
    }

    private void skipPast(String closer, int opener, String what) {
        int line = line();
        char first = closer.charAt(0);
        for (at += opener; at < size; at++) {
            if (text[at] == first && closer.equals(new String(text, at, Math.min(closer.length(), size - at)))) {
                at += closer.length();
                return;
            }
        }
        throw new BadInputException(line, "this " + what + " is never closed; end it with " + closer);
    }

    private int line() {
        while (linesPassed < lines && lineStarts[linesPassed] <= at) {
            linesPassed++;
        }
        return linesPassed + 1;
    }

    private char peek(int ahead) {
        return at + ahead < size ? text[at + ahead] : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return c < 128
                ? (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$'
                : Character.isLetterOrDigit(c);
    }

    /** Text pasted from a PDF or a web page brings no-break and zero-width spaces. */
    private static boolean isBlank(char c) {
        return c < 128
                ? c <= ' ' && c != '\n' && c != '\r'
                : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
