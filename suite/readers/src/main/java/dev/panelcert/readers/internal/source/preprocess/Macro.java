package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One {@code #define} or {@code #undef}.
 *
 * @param token the name, with the line and the guard of the directive
 * @param parameters null for an object macro; if it is variadic, the last one takes the rest
 */
public record Macro(Token token, Origin origin, @Nullable List<String> parameters, boolean variadic, List<Token> body) {
    /** Where it comes from. */
    public enum Origin {
        /** The user's own file. */
        FILE,
        /** An included file or a {@code -D} option. */
        OUTSIDE,
        /** The bundled list of frameworks' macros. */
        FRAMEWORK,
        /** An {@code #undef}: the name is known not to be a macro. */
        UNDEFINED
    }

    /** The macro that the tokens after {@code #define}, at least one, define. */
    static Macro parse(List<Token> tokens, Origin origin) {
        if (tokens.size() < 2 || !tokens.get(1).is("(") || tokens.get(1).spaced()) {
            return new Macro(tokens.get(0), origin, null, false, tokens.subList(1, tokens.size()));
        }
        List<String> parameters = new ArrayList<>();
        boolean variadic = false;
        int at = 2;
        for (; at < tokens.size() && !tokens.get(at).is(")"); at++) {
            Token token = tokens.get(at);
            variadic |= token.is("...");
            if (token.isName() || (token.is("...") && !tokens.get(at - 1).isName())) {
                parameters.add(token.isName() ? token.text() : "__VA_ARGS__");
            }
        }
        List<Token> body = tokens.subList(Math.min(at + 1, tokens.size()), tokens.size());
        return new Macro(tokens.get(0), origin, parameters, variadic, body);
    }

    /** Its name. */
    public String name() {
        return token.text();
    }

    /** The undecided condition that it is defined under. */
    public @Nullable Guard guard() {
        return token.guard();
    }

    /** Whether it can be expanded on its own. */
    public boolean takesNoArguments() {
        return parameters == null || parameters.isEmpty();
    }

    /** A body over several lines of the user's file is a table, and findings belong on its lines, not at its use. */
    boolean keepsItsLines() {
        return origin == Origin.FILE
                && !body.isEmpty()
                && body.get(0).line() != body.get(body.size() - 1).line();
    }

    boolean sameAs(Macro other) {
        return (origin == Origin.UNDEFINED) == (other.origin == Origin.UNDEFINED)
                && Objects.equals(parameters, other.parameters)
                && Token.spell(body).equals(Token.spell(other.body));
    }
}
