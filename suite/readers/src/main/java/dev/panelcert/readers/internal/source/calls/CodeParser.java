package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses a function's body into {@link Code}. */
final class CodeParser {
    private static final Code.Block NOTHING = new Code.Block(List.of());

    private final List<Token> tokens;
    private @Nullable Guard place;
    private int depth;
    private int at;

    private CodeParser(List<Token> tokens, @Nullable Guard place, int depth) {
        this.tokens = tokens;
        this.place = place;
        this.depth = depth;
    }

    static Code.Block parse(Routine routine) {
        return new CodeParser(List.of(), routine.origin().guard(), 0).block(routine.body());
    }

    /** Takes statements up to the end, a case's label, or the end of the undecided condition that it stands in. */
    private Code.Block statements(@Nullable Guard within) {
        List<Code> statements = new ArrayList<>();
        while (at < tokens.size()
                && !sees("case")
                && !sees("default")
                && Guard.holdsAt(within, tokens.get(at).guard())) {
            Token first = tokens.get(at);
            Guard guard = first.guard();
            if (guard == null || Guard.holdsAt(guard, place)) {
                statements.add(statement());
                continue;
            }
            while (guard.outer() != null && !Guard.holdsAt(guard.outer(), place)) {
                guard = Objects.requireNonNull(guard.outer());
            }
            Guard around = place;
            place = guard;
            statements.add(new Code.Guarded(guard, first.line(), statements(guard)));
            place = around;
        }
        return new Code.Block(statements);
    }

    private Code statement() {
        if (at >= tokens.size()) {
            return NOTHING;
        }
        Limit.NESTING.check(++depth, tokens.get(at).line());
        Code code = construct();
        depth--;
        return code;
    }

    private Code construct() {
        int start = at;
        Token first = tokens.get(at++);
        switch (first.text()) {
            case "{" -> {
                at--;
                return block(group());
            }
            case "if" -> {
                group();
                List<Token> head = tokens.subList(start, at);
                Code then = statement();
                return new Code.If(head, then, take("else") ? statement() : NOTHING);
            }
            case "for", "while" -> {
                List<Token> head = group();
                int one = Brackets.find(head, 0, ";");
                int two = Brackets.find(head, one + 1, ";");
                Code body = statement();
                List<Token> all = tokens.subList(start, at);
                return two < head.size()
                        ? new Code.Loop(
                                all,
                                head.subList(0, one),
                                head.subList(one + 1, two),
                                head.subList(two + 1, head.size()),
                                body)
                        : new Code.Loop(all, List.of(), head, List.of(), body);
            }
            case "do" -> {
                Code body = statement();
                List<Token> test = take("while") ? group() : List.of();
                take(";");
                Code once = new Code.Once(tokens.subList(start, at), body);
                boolean never = test.isEmpty()
                        || (test.size() == 1
                                && ExprParser.parse(test) instanceof Expr.Literal zero
                                && zero.value().isFalse())
                        || test.get(0).is("false");
                return never
                        ? once
                        : new Code.Block(List.of(
                                once, new Code.Loop(tokens.subList(start, at), List.of(), test, List.of(), body)));
            }
            case "switch" -> {
                group();
                List<Token> head = tokens.subList(start, at);
                return new Code.Switch(head, inner(group()).cases());
            }
            case "return", "goto", "break", "continue" -> {
                return new Code.Jump(first, rest());
            }
            case ";", "else" -> {
                return NOTHING;
            }
            default -> {}
        }
        if (first.isName() && take(":")) {
            return new Code.Label(first.text());
        }
        at = start;
        List<Token> simple = rest();
        // GNU's ({ ... }), which the kernel's wrapper macros use.
        int open = Brackets.find(simple, 0, "(");
        if (open + 3 < simple.size()
                && simple.get(open + 1).is("{")
                && (open == 0 || !simple.get(open - 1).isName())) {
            return new Code.Once(simple, block(simple.subList(open + 2, Brackets.close(simple, open + 1))));
        }
        return simple.isEmpty() ? NOTHING : new Code.Simple(simple);
    }

    /** The tokens up to the semicolon. A call that ends its line needs none, as snippets and macros often lack it. */
    private List<Token> rest() {
        int start = at;
        while (at < tokens.size() && !sees(";")) {
            if (tokens.get(at).nesting() <= 0) {
                at++;
                continue;
            }
            boolean call = sees("(") && at == start + 1 && tokens.get(start).isName();
            group();
            if (call && at < tokens.size() && (tokens.get(at).isName() || sees("{"))) {
                return tokens.subList(start, at);
            }
        }
        List<Token> rest = tokens.subList(start, at);
        take(";");
        return rest;
    }

    private Code.Block block(List<Token> body) {
        List<Code> statements = new ArrayList<>();
        for (Code.Case part : inner(body).cases()) {
            statements.addAll(part.body().statements());
        }
        return new Code.Block(statements);
    }

    private List<Code.Case> cases() {
        List<Code.Case> cases = new ArrayList<>();
        while (at < tokens.size()) {
            int line = tokens.get(at).line();
            List<Token> label = List.of();
            if (take("case") || take("default")) {
                int colon = Brackets.find(tokens, at, ":");
                label = tokens.subList(at, colon);
                at = Math.min(colon + 1, tokens.size());
            }
            Code.Block body = statements(null);
            cases.add(new Code.Case(label, line, body));
        }
        return cases;
    }

    private CodeParser inner(List<Token> body) {
        return new CodeParser(body, place, depth);
    }

    /** Takes the bracketed group that starts here, if one does, and gives what is inside. */
    private List<Token> group() {
        if (at >= tokens.size() || tokens.get(at).nesting() <= 0) {
            return List.of();
        }
        int close = Brackets.close(tokens, at);
        List<Token> inside = tokens.subList(at + 1, close);
        at = Math.min(close + 1, tokens.size());
        return inside;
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
