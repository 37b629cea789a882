package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.Initialiser;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers rows that stand in no declaration, as in the text files that panel makers send. */
final class BareRows {
    private BareRows() {}

    /** The rows and what lies between them as the items of one list, or null if there are none. */
    static @Nullable Initialiser of(SourceFile file) {
        List<Token> tokens = file.source().tokens();
        List<Token> items = new ArrayList<>();
        int after = -1;
        for (int i = 0; i + 2 < tokens.size(); i++) {
            Token open = tokens.get(i);
            if (!open.is("{")) {
                continue;
            }
            int close = Math.min(Brackets.close(tokens, i), tokens.size() - 1);
            if (tokens.get(i + 2).is(",")
                    && (i == 0 || !tokens.get(i - 1).is("="))
                    && tokens.get(close).is("}")) {
                // Whatever stands between two rows stays, so that it is read or named.
                for (int at = after; after >= 0 && at < i; ) {
                    int next = pause(tokens, at, items);
                    if (next == at) {
                        Token other = tokens.get(next++);
                        items.add(other.is(";") || other.is("，") || other.is("；") ? comma(other) : other);
                    }
                    at = next;
                }
                items.add(comma(open));
                items.addAll(tokens.subList(i, close + 1));
                items.add(comma(open));
                after = close + 1;
            }
            i = close;
        }
        if (items.isEmpty()) {
            return null;
        }
        pause(tokens, after < tokens.size() && tokens.get(after).is(",") ? after + 1 : after, items);
        return new Initialiser("rows", items.get(0), file.outline().file(), null, items);
    }

    /** Adds a wait such as {@code Delay 120ms} as a call, whatever its brackets. Gives the index after it. */
    private static int pause(List<Token> tokens, int start, List<Token> items) {
        if (start + 1 >= tokens.size()
                || !tokens.get(start).isName()
                || !Words.of(tokens.get(start).text()).meanWait()) {
            return start;
        }
        Token name = tokens.get(start);
        int end = start + 1;
        while (end < tokens.size()
                && tokens.get(end).line() == name.line()
                && !tokens.get(end).is("{")) {
            end++;
        }
        String rest = Token.spell(tokens.subList(start + 1, end)).toLowerCase(Locale.ROOT);
        Matcher amount = Pattern.compile("[(（:=\\s]*(0x\\p{XDigit}+|\\d+)\\s*(ms)?[)）;；,，\\s]*")
                .matcher(rest);
        if (!amount.matches()) {
            return start;
        }
        items.addAll(List.of(
                comma(name),
                name,
                name.as(Token.Kind.SYMBOL, "("),
                name.as(Token.Kind.NUMBER, amount.group(1)),
                name.as(Token.Kind.SYMBOL, ")"),
                comma(name)));
        return end;
    }

    private static Token comma(Token place) {
        return place.as(Token.Kind.SYMBOL, ",");
    }
}
