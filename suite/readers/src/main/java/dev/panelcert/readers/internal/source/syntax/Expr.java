package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.model.Bytes;
import dev.panelcert.readers.internal.source.lex.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression or an initialiser. */
public sealed interface Expr {
    /** The tokens it was parsed from; never empty. */
    List<Token> tokens();

    /** The line it starts on. */
    default int line() {
        return tokens().get(0).line();
    }

    /** What is left once the casts around it are taken off. A compound literal keeps its type. */
    default Expr uncast() {
        Expr inner = this;
        while (inner instanceof Cast cast && !(cast.operand() instanceof Braces)) {
            inner = cast.operand();
        }
        return inner;
    }

    /** A number or a character. */
    record Literal(List<Token> tokens, Value value) implements Expr {}

    /** Adjacent string literals, without the closing zero. */
    record Text(List<Token> tokens, Bytes bytes) implements Expr {}

    /** An identifier, with any qualifiers, as in {@code Panel::WIDTH}. */
    record Name(List<Token> tokens, String name) implements Expr {}

    /** A prefix operator; {@code sizeof} of an expression is one too. */
    record Unary(List<Token> tokens, String operator, Expr operand) implements Expr {}

    /** An infix operator. Indexing is {@code [}, and member access is {@code .} or {@code ->}. */
    record Binary(List<Token> tokens, String operator, Expr left, Expr right) implements Expr {}

    /** {@code condition ? then : otherwise}. */
    record Choice(List<Token> tokens, Expr condition, Expr then, Expr otherwise) implements Expr {}

    /** A cast or, if the operand is {@link Braces}, a compound literal. */
    record Cast(List<Token> tokens, Type type, Expr operand) implements Expr {}

    /** {@code sizeof} of a type. */
    record SizeOf(List<Token> tokens, Type type) implements Expr {}

    /** A call of a function, or of a macro that is not defined. */
    record Call(List<Token> tokens, Expr function, List<Expr> arguments) implements Expr {}

    /** A list in braces. */
    record Braces(List<Token> tokens, List<Item> items) implements Expr {}

    /** Something that was not understood. */
    record Opaque(List<Token> tokens, String reason) implements Expr {}

    /** One item of a list, with the field ({@code .a.b} as {@code a.b}) or the index that designates it. */
    record Item(@Nullable String field, @Nullable Expr index, Expr value) {}
}
