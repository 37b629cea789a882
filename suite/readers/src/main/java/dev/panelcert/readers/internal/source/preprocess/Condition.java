package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.lex.Token.Kind;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Value;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The condition of an {@code #if}: true, false or unknown. A compiler takes a name it has not seen as 0. Here it is
 * unknown, since a missing header or the build may define it.
 *
 * @param flags the options that would decide it
 */
record Condition(Value value, Set<String> flags) {
    /** Evaluates a directive, from its keyword on. */
    static Condition of(List<Token> directive, Macros macros, Expander expander) {
        Token keyword = directive.get(0);
        if (directive.size() < 2 && keyword.is("elif")) {
            // Compilers let this pass once an earlier branch is taken, so it is never the branch that is built.
            return new Condition(Value.Whole.of(false), Set.of());
        }
        if (directive.size() < 2) {
            throw new BadInputException(keyword.line(), "#" + keyword.text() + " needs a condition");
        }
        List<Token> tokens = directive.subList(1, directive.size());
        if (keyword.text().endsWith("def")) {
            Token sign = keyword.as(Kind.SYMBOL, keyword.text().endsWith("ndef") ? "!" : "+");
            tokens = List.of(sign, keyword.as(Kind.NAME, "defined"), tokens.get(0));
        }
        Set<String> flags = new LinkedHashSet<>();
        List<Token> expanded = new ArrayList<>();
        expander.expand(settleNames(tokens, macros, flags), expanded);
        for (int i = 0; i < expanded.size(); i++) {
            Token token = expanded.get(i);
            if (token.kind() == Kind.DOUBT) {
                expanded.set(i, unknown(token, i));
            } else if (token.isName() && Boolean.FALSE.equals(macros.defined(token.text(), token.guard()))) {
                expanded.set(i, token.as(Kind.NUMBER, "0"));
            } else if (token.kind() == Kind.NAME && !token.text().startsWith("__has_") && !token.is("defined")) {
                flags.add("-D " + token.text() + "=VALUE");
            }
        }
        return new Condition(expanded.isEmpty() ? new Value.Unknown("") : Constants.condition(expanded), flags);
    }

    /** Answers {@code defined}, and shields the macros that may not be defined from expansion. */
    private static List<Token> settleNames(List<Token> tokens, Macros macros, Set<String> flags) {
        List<Token> settled = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Guard place = token.guard();
            if (token.is("defined") && i + 1 < tokens.size()) {
                boolean bracketed = tokens.get(i + 1).is("(") && i + 3 < tokens.size();
                String name = tokens.get(i + (bracketed ? 2 : 1)).text();
                i += bracketed ? 3 : 1;
                Boolean defined = macros.defined(name, place);
                settled.add(defined == null ? unknown(token, -i) : token.as(Kind.NUMBER, defined ? "1" : "0"));
                if (defined == null) {
                    flags.add("-D " + name + " or -D '!" + name + "'");
                }
            } else if (token.isName()
                    && !macros.at(token.text(), place).isEmpty()
                    && macros.defined(token.text(), place) == null) {
                settled.add(unknown(token, -i - 1));
                for (Macro macro : macros.at(token.text(), place)) {
                    Guard guard = macro.guard();
                    if (guard != null && !guard.flags().isEmpty()) {
                        flags.add(guard.flags());
                        break;
                    }
                }
            } else {
                settled.add(token);
            }
        }
        return settled;
    }

    /** A name that nothing defines, and that equals no other. */
    private static Token unknown(Token token, int serial) {
        return token.as(Kind.SPENT_NAME, "?" + serial + token.text());
    }
}
