package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import java.util.ArrayList;
import java.util.List;

/** Steps over bracketed groups of tokens. */
public final class Brackets {
    private Brackets() {}

    /** The index of the bracket that closes the one at {@code open}, or the list's size if none does. */
    public static int close(List<Token> tokens, int open) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            int nesting = tokens.get(i).nesting();
            if (nesting != 0) {
                depth += nesting;
                if (depth == 0) {
                    return i;
                }
                Limit.NESTING.check(depth, tokens.get(i).line());
            }
        }
        return tokens.size();
    }

    /** The index of the first of the one-character {@code symbols} outside brackets, or the list's size. */
    public static int find(List<Token> tokens, int from, String symbols) {
        for (int i = from; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.SYMBOL) {
                if (token.text().length() == 1 && symbols.contains(token.text())) {
                    return i;
                }
                if (token.nesting() > 0) {
                    i = close(tokens, i);
                }
            }
        }
        return tokens.size();
    }

    /** The runs between the commas outside brackets, without empty ones. */
    public static List<List<Token>> split(List<Token> tokens) {
        List<List<Token>> runs = new ArrayList<>();
        for (int from = 0; from < tokens.size(); ) {
            int comma = find(tokens, from, ",");
            if (comma > from) {
                runs.add(tokens.subList(from, comma));
            }
            from = comma + 1;
        }
        return runs;
    }
}
