package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Token;
import java.util.List;

/**
 * A statement that declares nothing, such as a call or an assignment.
 *
 * @param target what is assigned to, or no tokens
 * @param tokens the value that is assigned, or else the whole statement; never empty
 */
public record Statement(Scope scope, List<Token> target, List<Token> tokens) {}
