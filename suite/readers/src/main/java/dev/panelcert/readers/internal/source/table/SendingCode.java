package dev.panelcert.readers.internal.source.table;

import static dev.panelcert.readers.internal.source.table.Functions.is;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.calls.WaitUnit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the code that walks a table does with its markers. Each {@code if} or {@code case} that only waits, or only
 * leaves, is evaluated with an entry's values in place of the variables that are read from the table.
 */
final class SendingCode {
    /**
     * What becomes of an entry.
     *
     * @param pause the wait that it causes, or null
     * @param sent whether it is sent as well
     * @param last whether it ends the table
     */
    record Handling(@Nullable Event pause, boolean sent, boolean last) {}

    /** A branch of the loop. With a {@code label}, the condition is a switch's operand. */
    private record Branch(
            Expr condition, @Nullable Expr label, Expr.@Nullable Call pause, boolean sent, boolean last) {}

    /** Far more tokens than a branch that only waits has. */
    private static final int LONGEST_BRANCH = 200;

    private final Table table;
    private final List<Branch> branches = new ArrayList<>();
    /** The variables that hold something read from a table. */
    private final Set<String> entries = new HashSet<>();

    SendingCode(Table table) {
        this.table = table;
        for (List<Token> body : table.driver.functions().walking(table.place.name())) {
            scan(body);
        }
    }

    /** Whether any branch of the loop was understood. */
    boolean found() {
        return !branches.isEmpty();
    }

    /**
     * What the loop does with an entry, or null if no branch takes it.
     *
     * @param entry the value of an expression that reads the entry, or NaN
     */
    @Nullable
    Handling handle(ToDoubleFunction<Expr> entry) {
        for (Branch branch : branches) {
            double test = evaluate(branch.condition(), entry);
            Expr label = branch.label();
            if (label != null ? test == evaluate(label, entry) : test != 0 && !Double.isNaN(test)) {
                Expr.Call call = branch.pause();
                return new Handling(call == null ? null : pause(call, entry), branch.sent(), branch.last());
            }
        }
        return null;
    }

    private void scan(List<Token> body) {
        int loopEnd = -1;
        Expr operand = null;
        for (int i = 0; i + 2 < body.size(); i++) {
            Token token = body.get(i);
            if (Functions.isLoop(token)) {
                int start = is(body, i + 1, "(") ? Brackets.close(body, i + 1) + 1 : i + 1;
                loopEnd =
                        Math.max(loopEnd, is(body, start, "{") ? Brackets.close(body, start) : start + LONGEST_BRANCH);
            }
            if (i > loopEnd || !token.isName()) {
                continue;
            }
            if ((is(body, i + 1, "=") && readsTable(body, i + 2))
                    || (is(body, i + 1, ":") && !is(body, i - 1, "case") && !counts(body, i))) {
                entries.add(token.text());
            } else if ((token.is("if") || token.is("switch")) && is(body, i + 1, "(") && !is(body, i + 2, ")")) {
                int close = Brackets.close(body, i + 1);
                Expr condition = ExprParser.parse(body.subList(i + 2, close));
                if (token.is("switch")) {
                    operand = condition;
                } else if (close + 1 < body.size()) {
                    int end = is(body, close + 1, "{")
                            ? Brackets.close(body, close + 1)
                            : Brackets.find(body, close + 1, ";");
                    i = branch(condition, null, body.subList(close + 1, end), is(body, end + 1, "else")) ? end : i;
                }
            } else if (token.is("case") && operand != null) {
                int colon = Brackets.find(body, i + 2, ":");
                int end = colon;
                while (end < Math.min(body.size(), colon + LONGEST_BRANCH)
                        && !is(body, end - 1, "break")
                        && !is(body, end - 1, "return")
                        && !is(body, end - 1, "continue")) {
                    end++;
                }
                branch(operand, ExprParser.parse(body.subList(i + 1, colon)), body.subList(colon, end), true);
                // A condition inside a case says nothing of the entries that take other cases.
                i = end - 1;
            }
        }
    }

    /** Whether a loop's variable is Python's index and not an entry. */
    private static boolean counts(List<Token> body, int name) {
        return is(body, name + 2, "range") || is(body, name + 4, "enumerate");
    }

    private static boolean readsTable(List<Token> body, int from) {
        for (int i = from; i < Math.min(body.size(), from + 8) && !is(body, i, ";"); i++) {
            Token token = body.get(i);
            if (token.isName() && is(body, i + 1, "(")) {
                return token.text().startsWith("pgm_read");
            }
            if (token.is("[") || token.is("->") || token.is(".") || (token.is("*") && i == from)) {
                return !is(body, i + 2, "(");
            }
        }
        return false;
    }

    /** Keeps the branch if it only waits or only leaves. */
    private boolean branch(Expr condition, @Nullable Expr label, List<Token> body, boolean exclusive) {
        if (body.size() >= LONGEST_BRANCH || !dependsOnEntry(condition)) {
            return false;
        }
        Expr.Call pause = null;
        boolean leaves = false;
        boolean skips = false;
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i);
            leaves |= token.is("return") || (token.is("break") && label == null);
            skips |= token.is("continue") || (token.is("break") && label != null);
            if (token.isName() && is(body, i + 1, "(") && !Functions.isControl(token)) {
                int close = Math.min(Brackets.close(body, i + 1), body.size() - 1);
                Words name = Words.of(token.text());
                if (name.meanWait() || name.mentions("sleep")) {
                    if (pause == null && ExprParser.parse(body.subList(i, close + 1)) instanceof Expr.Call call) {
                        pause = call;
                    }
                } else if (!name.mentions("log", "print", "dbg", "debug", "info")) {
                    return false;
                }
                i = close;
            }
        }
        boolean compares = label != null
                || (condition instanceof Expr.Binary test && test.operator().equals("=="));
        return (pause != null ? !pause.arguments().isEmpty() : compares && (leaves || skips))
                && branches.add(new Branch(condition, label, pause, !exclusive && !leaves && !skips, leaves));
    }

    private boolean dependsOnEntry(Expr condition) {
        return Double.isNaN(evaluate(condition, read -> Double.NaN)) && !Double.isNaN(evaluate(condition, read -> 1));
    }

    private Event pause(Expr.Call call, ToDoubleFunction<Expr> entry) {
        String function = Token.spell(call.function().tokens());
        int arguments = call.arguments().size();
        Expr argument = call.arguments().get(WaitUnit.argument(function, arguments));
        double amount = evaluate(argument, entry);
        if (Double.isNaN(amount)) {
            return new Event.UnknownDelay(table.cell(argument).unknown());
        }
        boolean converted = argument.tokens().stream().anyMatch(token -> WaitUnit.conversion(token.text()) != null);
        return Table.wait(amount, converted ? WaitUnit.MILLISECOND : WaitUnit.ofCall(function, arguments));
    }

    private double evaluate(Expr whole, ToDoubleFunction<Expr> entry) {
        Expr expr = whole.uncast();
        if (expr instanceof Expr.Name name && entries.contains(name.name())) {
            return entry.applyAsDouble(expr);
        }
        double constant = table.constants.value(expr, table.place.scope()).number();
        if (!Double.isNaN(constant)) {
            return constant;
        } else if (expr instanceof Expr.Name name) {
            return conversion(name);
        } else if (expr instanceof Expr.Call call && call.arguments().size() == 1) {
            return conversion(call.function()) * evaluate(call.arguments().get(0), entry);
        } else if (expr instanceof Expr.Choice choice) {
            double test = evaluate(choice.condition(), entry);
            return Double.isNaN(test) ? test : evaluate(test != 0 ? choice.then() : choice.otherwise(), entry);
        } else if (expr instanceof Expr.Unary unary) {
            return switch (unary.operator()) {
                case "*" -> entry.applyAsDouble(expr);
                case "-" -> -evaluate(unary.operand(), entry);
                case "!" -> combine("==", evaluate(unary.operand(), entry), 0);
                default -> Double.NaN;
            };
        } else if (expr instanceof Expr.Binary binary) {
            return List.of("[", ".", "->").contains(binary.operator())
                    ? entry.applyAsDouble(expr)
                    : combine(binary.operator(), evaluate(binary.left(), entry), evaluate(binary.right(), entry));
        }
        return Double.NaN;
    }

    private static double conversion(Expr name) {
        return Objects.requireNonNullElse(WaitUnit.conversion(Token.spell(name.tokens())), Double.NaN);
    }

    private static double combine(String operator, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "&" -> (double) ((long) a & (long) b);
            case ">>" -> (double) ((long) a >> (long) b);
            case "==" -> a == b ? 1 : 0;
            case "!=" -> a != b ? 1 : 0;
            case "<" -> a < b ? 1 : 0;
            case "<=" -> a <= b ? 1 : 0;
            case ">" -> a > b ? 1 : 0;
            case ">=" -> a >= b ? 1 : 0;
            case "&&" -> a != 0 && b != 0 ? 1 : 0;
            case "||" -> a != 0 || b != 0 ? 1 : 0;
            default -> Double.NaN;
        };
    }
}
