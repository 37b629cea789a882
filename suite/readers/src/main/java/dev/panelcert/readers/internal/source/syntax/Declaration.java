package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name that the source declares.
 *
 * @param token where the name stands
 * @param initialiser the tokens of its value, or none; they are parsed only on demand
 * @param body for a struct's name, the scope of its fields
 * @param offset for an enumerator, how far it lies after the last one with an initialiser, which it shares
 */
public record Declaration(
        Kind kind,
        Token token,
        Type type,
        Scope scope,
        List<Token> initialiser,
        @Nullable Scope body,
        int offset) {
    /** What the name stands for. */
    public enum Kind {
        VARIABLE,
        ENUMERATOR,
        TYPE
    }

    /** The name, without qualifiers. */
    public String name() {
        return token.text();
    }
}
