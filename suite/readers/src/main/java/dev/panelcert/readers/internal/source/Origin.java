package dev.panelcert.readers.internal.source;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Where a sequence is defined: an array, a macro or a function.
 *
 * @param token where the name stands
 * @param scope the scope that the name lies in
 */
public record Origin(String name, Token token, Scope scope) {
    /** The name with those of the functions and classes around it. */
    public String qualifiedName() {
        return scope.name().isEmpty() ? name : scope.name() + "::" + name;
    }

    /** The undecided condition around it. */
    public @Nullable Guard guard() {
        return token.guard();
    }
}
