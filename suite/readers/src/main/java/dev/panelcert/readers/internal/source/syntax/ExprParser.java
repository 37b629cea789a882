package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.model.Bytes;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.lex.Token.Kind;
import dev.panelcert.spec.BadInputException;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses expressions and initialisers. A list item or argument that it cannot parse becomes {@link Expr.Opaque}. */
public final class ExprParser {
    private final List<Token> tokens;
    private int depth;
    private int at;
    private boolean failed;

    private ExprParser(List<Token> tokens, int depth) {
        this.tokens = tokens;
        this.depth = depth;
    }

    /** The one expression that the tokens, at least one, spell. */
    public static Expr parse(List<Token> tokens) {
        return parse(tokens, 0);
    }

    /** The tokens, at least one, as the items of a list that has no braces around it. */
    public static Expr.Braces parseItems(List<Token> tokens) {
        return new Expr.Braces(tokens, new ExprParser(tokens, 0).items(tokens));
    }

    private static Expr parse(List<Token> tokens, int depth) {
        ExprParser parser = new ExprParser(tokens, depth);
        Expr expr = parser.choice();
        return parser.failed || parser.at < tokens.size() ? opaque(tokens) : expr;
    }

    private static Expr opaque(List<Token> tokens) {
        for (Token token : tokens) {
            if (token.kind() == Kind.DOUBT) {
                return new Expr.Opaque(tokens, token.text());
            }
        }
        return new Expr.Opaque(tokens, Token.quote(tokens) + " is not an expression that can be read");
    }

    private Expr choice() {
        int start = at;
        Expr condition = binary(1);
        if (!take("?")) {
            return condition;
        }
        Limit.NESTING.check(++depth, condition.line());
        Expr then = choice();
        failed |= !take(":");
        Expr otherwise = choice();
        depth--;
        return new Expr.Choice(since(start), condition, then, otherwise);
    }

    private Expr binary(int weakest) {
        int start = at;
        Expr left = unary();
        while (!failed && at < tokens.size() && strength(tokens.get(at).text()) >= weakest) {
            String operator = tokens.get(at++).text();
            Expr right = binary(strength(operator) + 1);
            left = new Expr.Binary(since(start), operator, left, right);
        }
        return left;
    }

    private static int strength(String operator) {
        return switch (operator) {
            case "*", "/", "%" -> 10;
            case "+", "-" -> 9;
            case "<<", ">>" -> 8;
            case "<", ">", "<=", ">=" -> 7;
            case "==", "!=" -> 6;
            case "&" -> 5;
            case "^" -> 4;
            case "|" -> 3;
            case "&&" -> 2;
            case "||" -> 1;
            default -> 0;
        };
    }

    private Expr unary() {
        if (failed || at >= tokens.size()) {
            return fail();
        }
        int start = at;
        Token token = tokens.get(at);
        Limit.NESTING.check(++depth, token.line());
        Expr expr;
        if (take("sizeof")) {
            Type type = typeInParentheses();
            if (type != null && !sees("{")) {
                expr = new Expr.SizeOf(since(start), type);
            } else {
                at = start + 1;
                expr = prefixed(start, "sizeof");
            }
        } else if (token.text().length() == 1 && "+-~!&*".contains(token.text())) {
            at++;
            expr = prefixed(start, token.text());
        } else {
            Type type = typeInParentheses();
            expr = type == null ? postfix(start, primary()) : cast(start, type);
        }
        depth--;
        return expr;
    }

    private Expr prefixed(int start, String operator) {
        Expr operand = unary();
        return new Expr.Unary(since(start), operator, operand);
    }

    private Expr cast(int start, Type type) {
        Expr operand = unary();
        return new Expr.Cast(since(start), type, operand);
    }

    /** Takes {@code (type)}. Most typedefs are in headers that are missing, so its form and what follows decide. */
    private @Nullable Type typeInParentheses() {
        if (!sees("(")
                || at + 1 >= tokens.size()
                || !tokens.get(at + 1).isName()
                || tokens.get(at + 1).is("sizeof")) {
            return null;
        }
        int end = at + 1;
        while (end < tokens.size()
                && (tokens.get(end).isName() || tokens.get(end).is("::"))) {
            end++;
        }
        while (end < tokens.size()
                && (tokens.get(end).is("*") || tokens.get(end).is("const"))) {
            end++;
        }
        while (end < tokens.size() && tokens.get(end).is("[")) {
            end = Brackets.close(tokens, end) + 1;
        }
        if (end >= tokens.size() || !tokens.get(end).is(")")) {
            return null;
        }
        Type type = Type.of(tokens.subList(at + 1, end));
        Token next = tokens.get(Math.min(end + 1, tokens.size() - 1));
        boolean operandFollows = next.kind() != Kind.SYMBOL || next.is("{") || next.is("(") || next.is("~");
        if (!operandFollows && !type.pointer() && type.builtIn() == null) {
            return null;
        }
        at = end + 1;
        return type;
    }

    private Expr primary() {
        int start = at;
        Token token = tokens.get(at);
        if (token.kind() == Kind.NUMBER || token.kind() == Kind.CHARACTER) {
            at++;
            return new Expr.Literal(since(start), Literals.value(token));
        }
        if (token.kind() == Kind.STRING) {
            return text(start);
        }
        if (token.isName()) {
            return name(start);
        }
        if (token.is("{")) {
            List<Expr.Item> items = items(group());
            return new Expr.Braces(since(start), items);
        }
        return token.is("(") ? inner(group()) : fail();
    }

    private Expr text(int start) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean plain = true;
        while (at < tokens.size() && tokens.get(at).kind() == Kind.STRING) {
            plain &= Literals.append(tokens.get(at++).text(), bytes);
        }
        return plain
                ? new Expr.Text(since(start), Bytes.copyOf(bytes.toByteArray(), 0, bytes.size()))
                : new Expr.Opaque(
                        since(start), "the bytes of " + Token.quote(since(start)) + " depend on the compiler");
    }

    private Expr name(int start) {
        StringBuilder qualified = new StringBuilder(tokens.get(at++).text());
        while (sees("::") && at + 1 < tokens.size()) {
            qualified.append("::").append(tokens.get(at + 1).text());
            at += 2;
        }
        String name = qualified.toString();
        if (name.endsWith("_cast") && sees("<")) {
            int close = Brackets.find(tokens, at, ">");
            Type type = Type.of(tokens.subList(at + 1, close));
            at = Math.min(close + 1, tokens.size());
            Expr operand = sees("(") ? inner(group()) : fail();
            return new Expr.Cast(since(start), type, operand);
        }
        if (sees("{") || (sees("(") && Type.of(since(start)).builtIn() != null)) {
            return cast(start, Type.of(since(start)));
        }
        return new Expr.Name(since(start), name);
    }

    private Expr postfix(int start, Expr primary) {
        Expr expr = primary;
        while (!failed && at < tokens.size()) {
            String operator = tokens.get(at).text();
            if (sees("(")) {
                List<Expr> arguments = new ArrayList<>();
                for (List<Token> argument : Brackets.split(group())) {
                    arguments.add(parse(argument, depth));
                }
                expr = new Expr.Call(since(start), expr, arguments);
            } else if (sees("[")) {
                Expr index = inner(group());
                expr = new Expr.Binary(since(start), operator, expr, index);
            } else if ((sees(".") || sees("->")) && at + 1 < tokens.size()) {
                at += 2;
                Expr member = new Expr.Name(since(at - 1), tokens.get(at - 1).text());
                expr = new Expr.Binary(since(start), operator, expr, member);
            } else {
                break;
            }
        }
        return expr;
    }

    private List<Expr.Item> items(List<Token> list) {
        List<Expr.Item> items = new ArrayList<>();
        for (List<Token> item : Brackets.split(list)) {
            Token first = item.get(0);
            if (item.size() > 2 && first.isName() && item.get(1).is(":")) {
                // GCC's older designator, which C++ drivers still use.
                items.add(new Expr.Item(first.text(), null, parse(item.subList(2, item.size()), depth)));
                continue;
            }
            int sign = first.is(".") || first.is("[") ? Brackets.find(item, 0, "={") : item.size();
            int value = sign < item.size() && item.get(sign).is("=") ? sign + 1 : sign;
            if (value >= item.size()) {
                items.add(new Expr.Item(null, null, parse(item, depth)));
            } else {
                Expr expr = parse(item.subList(value, item.size()), depth);
                items.add(
                        first.is(".")
                                ? new Expr.Item(Token.spell(item.subList(1, sign)), null, expr)
                                : new Expr.Item(
                                        null, sign > 2 ? parse(item.subList(1, sign - 1), depth) : opaque(item), expr));
            }
        }
        return items;
    }

    /** Takes the bracketed group that starts here, and gives what is inside. */
    private List<Token> group() {
        int close = Brackets.close(tokens, at);
        if (close == tokens.size() && sees("{")) {
            throw new BadInputException(tokens.get(at).line(), "this { is never closed; is the file cut short?");
        }
        failed |= close == tokens.size();
        List<Token> inside = tokens.subList(at + 1, close);
        at = Math.min(close + 1, tokens.size());
        return inside;
    }

    private Expr inner(List<Token> inside) {
        return inside.isEmpty() ? fail() : parse(inside, depth);
    }

    private Expr fail() {
        failed = true;
        return new Expr.Opaque(tokens, "");
    }

    private List<Token> since(int start) {
        return start < at ? tokens.subList(start, at) : tokens;
    }

    private boolean sees(String text) {
        return at < tokens.size() && tokens.get(at).is(text);
    }

    private boolean take(String text) {
        boolean there = sees(text);
        at += there ? 1 : 0;
        return there;
    }
}
