package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Does what a simple statement does: declares, assigns and calls. */
final class Effects {
    private static final Set<String> CHANGES =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "++", "--");

    private final Program program;
    private final Frame frame;
    private final Trail trail;
    private final Calls calls;

    Effects(Program program, Frame frame, Trail trail, int depth) {
        this.program = program;
        this.frame = frame;
        this.trail = trail;
        this.calls = new Calls(program, frame, trail, depth);
    }

    void statement(List<Token> tokens) {
        List<Token> type = List.of();
        for (List<Token> part : Brackets.split(tokens)) {
            int sign = 0;
            while (sign < part.size()
                    && !CHANGES.contains(part.get(sign).text())
                    && !part.get(sign).is("{")) {
                sign = part.get(sign).nesting() > 0 ? Brackets.close(part, sign) + 1 : sign + 1;
            }
            sign = Math.min(sign, part.size());
            List<Token> head = part.subList(0, sign);
            List<Token> value =
                    part.subList(sign < part.size() && !part.get(sign).is("{") ? sign + 1 : sign, part.size());
            int name = Brackets.find(head, 0, "[") - 1;
            if (name >= 0 && (!type.isEmpty() || declares(head, name))) {
                List<Token> declarator = new ArrayList<>(type);
                declarator.addAll(head);
                type = type.isEmpty() ? head.subList(0, Math.min(name, Brackets.find(head, 0, "*"))) : type;
                declare(head.get(name).text(), declarator, value);
            } else if (sign < part.size() && !part.get(sign).is("{")) {
                assign(head, part.get(sign).text(), value);
            } else if (part.size() == 1 && part.get(0).isName()) {
                calls.call(new Expr.Call(part, program.parse(part), List.of()));
            } else {
                expression(part);
            }
        }
    }

    private static boolean declares(List<Token> head, int name) {
        for (Token token : head.subList(0, name + 1)) {
            if (token.is("(")
                    || token.is(".")
                    || token.is("->")
                    || token.is("<<")
                    || token.kind() == Token.Kind.DOUBT) {
                return false;
            }
        }
        return name > 0
                && head.get(0).isName()
                && head.get(name).isName()
                && !head.get(name - 1).is("::");
    }

    private void declare(String name, List<Token> declarator, List<Token> value) {
        String later = name + " is known only at run time";
        String doubt = value.isEmpty() ? later : Guard.doubt(value, value.get(0).guard());
        Cell cell = Cell.unknown(doubt == null ? later : doubt);
        if (doubt == null && !program.isTable(name)) {
            Expr expr = expression(value);
            cell = frame.pass(declarator, expr);
            if (expr.uncast() instanceof Expr.Call && !cell.array && cell.doubt == null && calls.sent) {
                cell.set(0, Frame.STATUS, trail.branch);
            }
        }
        int open = Brackets.find(declarator, 0, "[");
        if (open < declarator.size()) {
            int close = Brackets.close(declarator, open);
            if (close > open + 1
                    && (value.isEmpty() || cell.doubt == null)
                    && frame.value(ExprParser.parse(declarator.subList(open + 1, close)))
                            instanceof Value.Whole bound) {
                cell.pad(bound.value(), value.isEmpty() ? new Value.Unknown(later) : Value.Whole.of(0));
                cell.doubt = null;
            }
            cell.array = true;
            for (int i = 0; i < cell.slots.size() && trail.branch != null; i++) {
                cell.set(i, cell.get(i, trail.branch), trail.branch);
            }
            cell.constant = Token.spell(declarator).contains("const ");
        }
        if (open < declarator.size() || Brackets.find(declarator, 0, "*") == declarator.size()) {
            cell.bytes = Frame.declaresBytes(declarator);
        }
        frame.cells.put(name, cell);
    }

    private void assign(List<Token> head, String operator, List<Token> value) {
        boolean step = operator.equals("++") || operator.equals("--");
        if (step ? head.isEmpty() == value.isEmpty() : head.isEmpty() || value.isEmpty()) {
            // As in *p++ = x.
            frame.forget(head);
            if (!value.isEmpty()) {
                expression(value);
            }
            return;
        }
        Expr target = program.parse(head.isEmpty() ? value : head);
        Expr source = step ? new Expr.Literal(target.tokens(), Value.Whole.of(1)) : expression(value);
        Expr result = operator.equals("=")
                ? source
                : new Expr.Binary(source.tokens(), operator.substring(0, operator.length() - 1), target, source);
        String doubt = step ? null : Guard.doubt(value, head.get(0).guard());
        Value stored = doubt != null
                ? new Value.Unknown(doubt)
                : source.uncast() instanceof Expr.Call && calls.sent ? Frame.STATUS : frame.value(result);
        calls.dc.stored(target, operator.equals("=") ? stored : Frame.STATUS);
        frame.store(target, stored);
    }

    /** Makes the calls in an expression, and gives it. */
    Expr expression(List<Token> tokens) {
        Expr expr = program.parse(tokens);
        int sign = Brackets.find(tokens, 0, "=");
        if (expr instanceof Expr.Opaque && sign == 1 && tokens.size() > 2) {
            assign(tokens.subList(0, 1), "=", tokens.subList(2, tokens.size()));
            return program.parse(tokens.subList(0, 1));
        }
        visit(expr, 0);
        return expr;
    }

    private void visit(Expr expr, int depth) {
        Limit.EVALUATION.check(depth, expr.line());
        if (expr instanceof Expr.Call call) {
            for (Expr argument : call.arguments()) {
                visit(argument, depth + 1);
            }
            calls.call(call);
        } else if (expr instanceof Expr.Unary unary) {
            visit(unary.operand(), depth + 1);
        } else if (expr instanceof Expr.Cast cast) {
            visit(cast.operand(), depth + 1);
        } else if (expr instanceof Expr.Binary binary) {
            visit(binary.left(), depth + 1);
            boolean lazy = binary.operator().equals("&&") || binary.operator().equals("||");
            frame.sawStatus = false;
            Value left = lazy ? frame.value(binary.left()) : Frame.STATUS;
            if (!lazy || frame.sawStatus) {
                visit(binary.right(), depth + 1);
            } else {
                maybe(binary.right(), left, binary.operator().equals("&&"), binary.left(), depth);
            }
        } else if (expr instanceof Expr.Choice choice) {
            visit(choice.condition(), depth + 1);
            Value truth = frame.value(choice.condition());
            maybe(choice.then(), truth, true, choice.condition(), depth);
            maybe(choice.otherwise(), truth, false, choice.condition(), depth);
        } else if (expr instanceof Expr.Opaque) {
            scan(expr.tokens());
        }
    }

    private void maybe(Expr expr, Value truth, boolean wanted, Expr condition, int depth) {
        Branch around = trail.branch;
        if (truth instanceof Value.Unknown) {
            trail.branch = new Branch(around, new Object(), null, Token.quote(condition.tokens()), trail.line);
        }
        if (truth instanceof Value.Unknown || truth.isTrue() == wanted) {
            visit(expr, depth + 1);
        }
        trail.branch = around;
    }

    /** Finds the calls in what is no expression that can be parsed. */
    private void scan(List<Token> tokens) {
        forgetChanged(tokens);
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.kind() == Token.Kind.DOUBT) {
                trail.note(Step.Kind.SENDER, token.text());
            } else if (token.isName()
                    && at + 1 < tokens.size()
                    && tokens.get(at + 1).is("(")) {
                int close = Math.min(Brackets.close(tokens, at + 1), tokens.size() - 1);
                if (ExprParser.parse(tokens.subList(at, close + 1)) instanceof Expr.Call call) {
                    visit(call, 0);
                    at = close;
                }
            }
        }
    }

    /** Forgets the variables that the tokens may change. */
    void forgetChanged(List<Token> tokens) {
        for (int at = 0; at < tokens.size(); at++) {
            int next =
                    at + 1 < tokens.size() && tokens.get(at + 1).is("[") ? Brackets.close(tokens, at + 1) + 1 : at + 1;
            boolean stepped =
                    at > 0 && (tokens.get(at - 1).is("++") || tokens.get(at - 1).is("--"));
            Cell cell = frame.cells.get(tokens.get(at).text());
            if (cell != null
                    && (stepped
                            || (next < tokens.size()
                                    && CHANGES.contains(tokens.get(next).text())))) {
                String reason = tokens.get(at).text() + " is changed at run time";
                if (cell.array && next == at + 1) {
                    // A pointer moves; what it pointed at stays.
                    frame.cells.put(tokens.get(at).text(), Cell.unknown(reason));
                } else {
                    cell.forget(reason);
                }
            }
        }
    }
}
