package dev.panelcert.readers.internal.source.lex;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One token.
 *
 * @param line the line in the user's own file
 * @param spaced whether white space comes before it
 * @param guard the innermost undecided condition around it
 */
public record Token(
        Kind kind,
        String text,
        int line,
        boolean spaced,
        @Nullable Guard guard) {
    /** What a token is. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        CHARACTER,
        /** An operator, a bracket, or a character that C has no use for. */
        SYMBOL,
        /** The {@code #} that opens a directive. */
        DIRECTIVE,
        /** The end of a directive, or of a macro's replacement. */
        END,
        /** A macro's name met inside its own replacement, which is never expanded again. */
        SPENT_NAME,
        /** Stands for text that the preprocessor could not supply. Its text is the reason. */
        DOUBT
    }

    /** Whether this is the given symbol or name. */
    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    /** Whether this is an identifier or a keyword. */
    public boolean isName() {
        return kind == Kind.NAME || kind == Kind.SPENT_NAME;
    }

    /** 1 for an opening bracket of any kind, -1 for a closing one, otherwise 0. */
    public int nesting() {
        if (kind != Kind.SYMBOL) {
            return 0;
        }
        return switch (text.charAt(0)) {
            case '(', '[', '{' -> 1;
            case ')', ']', '}' -> -1;
            default -> 0;
        };
    }

    /** The same token in another place. */
    public Token at(int newLine, @Nullable Guard newGuard) {
        return new Token(kind, text, newLine, spaced, newGuard);
    }

    /** Another token in the same place. */
    public Token as(Kind newKind, String newText) {
        return new Token(newKind, newText, line, spaced, guard);
    }

    /** The tokens as they were written, with each run of white space as one space. */
    public static String spell(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(token.spaced && !text.isEmpty() ? " " : "").append(token.text);
        }
        return text.toString();
    }

    /** The start of the tokens in backquotes, for a message. */
    public static String quote(List<Token> tokens) {
        String text = spell(tokens.subList(0, Math.min(tokens.size(), 61)));
        return "`" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "`";
    }
}
