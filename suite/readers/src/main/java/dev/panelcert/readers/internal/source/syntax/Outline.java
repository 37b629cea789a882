package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Token;
import java.util.List;
import java.util.Set;

/**
 * The structure of a preprocessed file.
 *
 * @param variables every variable with an initialiser, in order, whatever its scope
 * @param assigned the names that some statement assigns to, whole or in part
 */
public record Outline(Scope file, List<Declaration> variables, List<Statement> statements, Set<String> assigned) {
    /** Outlines the tokens. What is not understood is passed over. */
    public static Outline of(List<Token> tokens) {
        return new OutlineParser().parse(tokens);
    }
}
