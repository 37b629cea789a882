package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Brackets;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The parameters and local variables of one call, as far as they are known. */
final class Frame {
    /** What a call that was followed or understood returns. */
    static final Value STATUS = new Value.Unknown("it is the result of a call");

    private static final Set<String> BYTES =
            Set.of("uint8_t", "uint8", "u8", "char", "byte", "uchar", "int8_t", "rt_uint8_t", "int8u");

    final Routine routine;
    final Map<String, Cell> cells = new HashMap<>();
    /** Whether a value that was asked for since this was cleared held the result of a call. */
    boolean sawStatus;
    /** Whether one held a conversion to ticks, which leaves it in milliseconds. */
    boolean sawUnit;

    private final Constants constants;
    private final Trail trail;
    private boolean success;

    Frame(Routine routine, Constants constants, Trail trail) {
        this.routine = routine;
        this.constants = constants;
        this.trail = trail;
    }

    static boolean declaresBytes(List<Token> type) {
        for (Token token : type) {
            if (BYTES.contains(token.text().toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    Value value(Expr expr) {
        return constants.value(bind(expr, 0), routine.scope());
    }

    /** The value if every call in it, and every result of one, is 0, as success is. */
    Value onSuccess(Expr expr) {
        success = true;
        Value value = value(expr);
        success = false;
        return value;
    }

    /** The expression with the values of variables in place of their names. */
    private Expr bind(Expr expr, int depth) {
        List<Token> at = expr.tokens();
        Limit.EVALUATION.check(depth, expr.line());
        if (expr instanceof Expr.Name name) {
            Cell cell = cells.get(name.name());
            if (cell != null) {
                return literal(
                        at,
                        cell.array && cell.doubt == null
                                ? Value.Whole.of(!cell.slots.isEmpty())
                                : cell.get(0, trail.branch));
            }
            boolean unit = Vocabulary.unit(name.name()) != null;
            sawUnit |= unit;
            return unit || (success && name.name().endsWith("OK")) ? literal(at, Value.Whole.of(unit)) : expr;
        } else if (expr instanceof Expr.Unary unary) {
            Expr operand = unary.operand();
            if (unary.operator().equals("sizeof")) {
                return size(unary);
            }
            return unary.operator().equals("*")
                    ? literal(at, array(operand).get(0, trail.branch))
                    : new Expr.Unary(at, unary.operator(), bind(operand, depth + 1));
        } else if (expr instanceof Expr.Binary binary
                && !binary.operator().equals(".")
                && !binary.operator().equals("->")) {
            Expr right = bind(binary.right(), depth + 1);
            if (binary.operator().equals("[")
                    && binary.left().uncast() instanceof Expr.Name name
                    && cells.containsKey(name.name())) {
                Value index = constants.value(right, routine.scope());
                return literal(
                        at, index instanceof Value.Whole whole ? array(name).get(whole.value(), trail.branch) : index);
            }
            return new Expr.Binary(at, binary.operator(), bind(binary.left(), depth + 1), right);
        } else if (expr instanceof Expr.Choice choice) {
            return new Expr.Choice(
                    at,
                    bind(choice.condition(), depth + 1),
                    bind(choice.then(), depth + 1),
                    bind(choice.otherwise(), depth + 1));
        } else if (expr instanceof Expr.Cast cast && !(cast.operand() instanceof Expr.Braces)) {
            return new Expr.Cast(at, cast.type(), bind(cast.operand(), depth + 1));
        } else if (expr instanceof Expr.Call call) {
            Double unit = call.arguments().size() == 1
                    ? Vocabulary.unit(Token.spell(call.function().tokens()))
                    : null;
            if (unit != null) {
                sawUnit = true;
                return new Expr.Binary(
                        at, "*", bind(call.arguments().get(0), depth + 1), literal(at, new Value.Real(unit)));
            }
            boolean sends = Name.of(Token.spell(call.function().tokens())).maySend();
            sawStatus |= sends;
            return sends && success ? literal(at, Value.Whole.of(0)) : expr;
        }
        return expr;
    }

    private Expr literal(List<Token> at, Value value) {
        sawStatus |= value.equals(STATUS);
        return new Expr.Literal(at, success && value.equals(STATUS) ? Value.Whole.of(0) : value);
    }

    private Expr size(Expr.Unary sizeOf) {
        Expr operand = sizeOf.operand();
        Expr array = operand instanceof Expr.Binary index
                ? index.left()
                : operand instanceof Expr.Unary first ? first.operand() : operand;
        if (array instanceof Expr.Cast literal
                && literal.operand() instanceof Expr.Braces list
                && declaresBytes(literal.tokens()
                        .subList(0, literal.tokens().size() - list.tokens().size()))) {
            return literal(
                    sizeOf.tokens(),
                    Value.Whole.of(array.equals(operand) ? list.items().size() : 1));
        }
        Cell cell = array instanceof Expr.Name name ? cells.get(name.name()) : null;
        if (cell == null || !cell.bytes || cell.doubt != null) {
            return sizeOf;
        }
        return literal(sizeOf.tokens(), Value.Whole.of(array.equals(operand) ? cell.slots.size() : 1));
    }

    /** What a pointer points at. A variable of this frame is given itself, so that a callee can change it. */
    Cell array(Expr pointer) {
        Expr expr = pointer.uncast();
        if (expr instanceof Expr.Unary address && address.operator().equals("&")) {
            Expr operand = address.operand();
            Cell whole =
                    operand instanceof Expr.Binary index && index.operator().equals("[")
                            ? from(index.left(), index.right())
                            : array(operand);
            Cell view = whole.from(0);
            view.listed = -1;
            return view;
        } else if (expr instanceof Expr.Binary sum && sum.operator().equals("+")) {
            return from(sum.left(), sum.right());
        } else if (expr instanceof Expr.Name name && cells.containsKey(name.name())) {
            return Objects.requireNonNull(cells.get(name.name()));
        }
        Cell cell = new Cell();
        cell.array = true;
        Expr list = expr instanceof Expr.Cast literal ? literal.operand() : expr;
        if (list instanceof Expr.Braces braces) {
            cell.bytes = list.equals(expr)
                    || declaresBytes(expr.tokens()
                            .subList(0, expr.tokens().size() - list.tokens().size()));
            for (Expr.Item item : braces.items()) {
                Value value = item.field() == null && item.index() == null
                        ? value(item.value())
                        : new Value.Unknown("designated array elements are not read");
                cell.slots.add(new Cell.Slot(value, null));
                // A name that is not defined may be a macro for several elements.
                if (value instanceof Value.Unknown unknown
                        && !(item.value() instanceof Expr.Binary)
                        && !(item.value() instanceof Expr.Name name && cells.containsKey(name.name()))) {
                    return Cell.unknown(unknown.reason());
                }
            }
            cell.listed = cell.slots.size();
            return cell;
        }
        Elements elements = constants.elements(expr, routine.scope());
        cell.doubt = elements.doubt();
        cell.bytes = elements.type() instanceof Value.Whole type && type.bits() == 8;
        for (Value value : elements.listed()) {
            cell.slots.add(new Cell.Slot(value, null));
        }
        cell.listed = cell.slots.size();
        cell.pad(elements.capacity(), Value.Whole.of(0));
        return cell;
    }

    private Cell from(Expr array, Expr offset) {
        Value start = value(offset);
        return start instanceof Value.Unknown unknown
                ? Cell.unknown(unknown.reason())
                : array(array).from((long) start.number());
    }

    /** A new variable that holds what an argument or an initialiser gives. */
    Cell pass(List<Token> declarator, Expr argument) {
        if (Brackets.find(declarator, 0, "*[") < declarator.size()
                || (argument instanceof Expr.Braces list && list.items().size() != 1)) {
            return array(argument);
        }
        Cell cell = new Cell();
        cell.bytes = declaresBytes(declarator);
        cell.set(0, value(argument), trail.branch);
        return cell;
    }

    /** Stores into a variable or one of its elements. Anything else that is stored to is not tracked. */
    void store(Expr target, Value value) {
        Expr.Binary element =
                target instanceof Expr.Binary binary && binary.operator().equals("[") ? binary : null;
        if (!((element == null ? target : element.left()) instanceof Expr.Name name)) {
            if (target instanceof Expr.Unary || target instanceof Expr.Opaque) {
                forget(target.tokens());
            }
            return;
        }
        Cell cell = cells.get(name.name());
        if (cell == null || (element == null && cell.array)) {
            cell = Cell.unknown(name.name() + " is known only at run time");
            cells.put(name.name(), cell);
        }
        double index = element == null ? 0 : value(element.right()).number();
        if (index >= 0 && index < Cell.LONGEST) {
            cell.set((int) index, value, trail.branch);
            cell.array = element != null;
            cell.listed = -1;
        } else {
            cell.forget(name.name() + " is changed at run time");
        }
    }

    /** Forgets every variable that the tokens name. */
    void forget(List<Token> tokens) {
        for (Token token : tokens) {
            Cell cell = cells.get(token.text());
            if (cell != null) {
                cell.forget(token.text() + " is changed at run time");
            }
        }
    }
}
