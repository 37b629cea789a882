package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Declaration.Kind;
import dev.panelcert.readers.internal.source.syntax.Value.Unknown;
import dev.panelcert.readers.internal.source.syntax.Value.Whole;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates constant expressions against a file's declarations. */
public final class Constants {
    private final Arithmetic arithmetic;
    private final Set<String> assigned;
    private final IdentityHashMap<Declaration, Value> values = new IdentityHashMap<>();
    private final IdentityHashMap<Declaration, Elements> arrays = new IdentityHashMap<>();
    private final Set<String> withheld = new HashSet<>();
    private int depth;

    /** An evaluator for expressions in this file. */
    public Constants(Outline outline) {
        this(32, outline.assigned());
    }

    private Constants(int intBits, Set<String> assigned) {
        this.arithmetic = new Arithmetic(intBits);
        this.assigned = assigned;
    }

    /** The value of an {@code #if} condition whose macros are expanded. Every name left in it is unknown. */
    public static Value condition(List<Token> tokens) {
        return new Constants(64, Set.of()).value(ExprParser.parse(tokens), new Scope(null, "", false));
    }

    /** From now on the elements of this array are unknown, though its size is not. */
    public void withhold(String array) {
        withheld.add(array);
    }

    /** The value of an expression that stands in {@code scope}. */
    public Value value(Expr expr, Scope scope) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        }
        Limit.EVALUATION.check(++depth, expr.line());
        Value value = compute(expr, scope);
        depth--;
        return value;
    }

    private Value compute(Expr expr, Scope scope) {
        if (expr instanceof Expr.Name name) {
            return named(name, scope);
        } else if (expr instanceof Expr.Unary unary) {
            return unary.operator().equals("sizeof")
                    ? size(unary.operand(), scope)
                    : arithmetic.unary(unary.operator(), value(unary.operand(), scope));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, scope);
        } else if (expr instanceof Expr.Choice choice) {
            Value condition = value(choice.condition(), scope);
            return condition instanceof Unknown
                    ? condition
                    : value(condition.isTrue() ? choice.then() : choice.otherwise(), scope);
        } else if (expr instanceof Expr.Cast cast && !cast.type().array()) {
            Value operand = value(cast.operand(), scope);
            Value type = Types.zero(cast.type(), scope);
            if (cast.type().pointer() || operand instanceof Unknown) {
                return operand;
            }
            return type == null ? unknownType(cast.type()) : Arithmetic.convert(operand, type);
        } else if (expr instanceof Expr.SizeOf sizeOf) {
            return sizeOf.type().array() || sizeOf.type().pointer() ? notConstant(expr) : width(sizeOf.type(), scope);
        } else if (expr instanceof Expr.Braces braces && braces.items().size() == 1) {
            return value(braces.items().get(0).value(), scope);
        }
        return notConstant(expr);
    }

    private Value binary(Expr.Binary binary, Scope scope) {
        String operator = binary.operator();
        if (operator.equals("[")) {
            Elements array = elements(binary.left(), scope);
            Value index = value(binary.right(), scope);
            return array.doubt() == null
                            && index instanceof Whole at
                            && at.value() >= 0
                            && at.value() < array.listed().size()
                    ? Arithmetic.convert(array.listed().get((int) at.value()), array.type())
                    : notConstant(binary);
        }
        if (operator.equals(".") || operator.equals("->")) {
            return notConstant(binary);
        }
        // `#if BUS == BUS_RGB` after `#define BUS BUS_RGB` holds whatever BUS_RGB is.
        if ((operator.equals("==") || operator.equals("!="))
                && binary.left() instanceof Expr.Name left
                && binary.right() instanceof Expr.Name right
                && left.name().equals(right.name())) {
            return Whole.of(operator.equals("=="));
        }
        return arithmetic.binary(operator, value(binary.left(), scope), value(binary.right(), scope));
    }

    private Value named(Expr.Name name, Scope scope) {
        switch (name.name()) {
            case "true" -> {
                return Whole.of(1);
            }
            case "false", "NULL", "nullptr" -> {
                return Whole.of(0);
            }
            default -> {}
        }
        List<Declaration> found = Definitions.of(name, scope);
        if (found.size() != 1) {
            return new Unknown(Definitions.whyNot(name, found, scope));
        }
        Declaration declaration = found.get(0);
        Value value = values.get(declaration);
        if (value == null) {
            values.put(declaration, new Unknown(name.name() + " is defined by itself"));
            value = initial(declaration);
            values.put(declaration, value);
        }
        return value;
    }

    private Value initial(Declaration declaration) {
        List<Token> tokens = declaration.initialiser();
        Type type = declaration.type();
        if (declaration.kind() == Kind.VARIABLE && (!type.constant() || type.array() || type.pointer())) {
            return new Unknown(declaration.name() + " is known only at run time");
        }
        String doubt = Guard.doubt(tokens, declaration.token().guard());
        if (doubt != null) {
            return new Unknown(doubt);
        }
        Value value = tokens.isEmpty() ? Whole.of(0) : value(ExprParser.parse(tokens), declaration.scope());
        if (declaration.kind() == Kind.ENUMERATOR) {
            return arithmetic.binary("+", value, Whole.of(declaration.offset()));
        }
        Value zero = Types.zero(type, declaration.scope());
        return zero != null
                ? Arithmetic.convert(value, zero)
                : type.words().contains("auto") ? value : unknownType(type);
    }

    /** The elements that an expression points at: a list, a compound literal, a string, a named array or null. */
    public Elements elements(Expr pointer, Scope scope) {
        Limit.EVALUATION.check(++depth, pointer.line());
        Elements elements = pointedAt(pointer.uncast(), scope);
        depth--;
        return elements;
    }

    private Elements pointedAt(Expr expr, Scope scope) {
        if (expr instanceof Expr.Text text) {
            return Elements.of(text.bytes());
        } else if (expr instanceof Expr.Braces) {
            return initialised(null, expr, scope);
        } else if (expr instanceof Expr.Cast literal) {
            return initialised(literal.type(), literal.operand(), scope);
        } else if (expr instanceof Expr.Unary address && address.operator().equals("&")) {
            return address.operand() instanceof Expr.Binary first
                            && first.operator().equals("[")
                    ? value(first.right(), scope).isFalse()
                            ? elements(first.left(), scope)
                            : Elements.unknown(notConstant(expr).reason())
                    : elements(address.operand(), scope);
        } else if (expr instanceof Expr.Choice choice && !(value(choice.condition(), scope) instanceof Unknown)) {
            return elements(value(choice.condition(), scope).isTrue() ? choice.then() : choice.otherwise(), scope);
        } else if (expr instanceof Expr.Name name
                && !name.name().equals("NULL")
                && !name.name().equals("nullptr")) {
            List<Declaration> found = Definitions.of(name, scope);
            if (found.size() != 1) {
                return Elements.unknown(Definitions.whyNot(name, found, scope));
            }
            Declaration array = found.get(0);
            if (withheld.contains(array.name())) {
                return Elements.unknown(array.name() + " is judged on its own");
            }
            return assigned.contains(array.name())
                            && (!array.type().constant() || array.type().pointer())
                    ? Elements.unknown(array.name() + " is changed at run time")
                    : declared(array);
        }
        return value(expr, scope).isFalse()
                ? Elements.NONE
                : Elements.unknown(notConstant(expr).reason());
    }

    private Elements declared(Declaration array) {
        Elements elements = arrays.get(array);
        if (elements == null) {
            arrays.put(array, Elements.unknown(array.name() + " is defined by itself"));
            String doubt = Guard.doubt(array.initialiser(), array.token().guard());
            if (doubt != null || array.initialiser().isEmpty()) {
                elements = Elements.unknown(doubt != null ? doubt : array.name() + " is not an array");
            } else {
                Expr initialiser = ExprParser.parse(array.initialiser());
                elements = array.type().pointer() && !array.type().array()
                        ? elements(initialiser, array.scope())
                        : initialised(array.type(), initialiser, array.scope());
            }
            arrays.put(array, elements);
        }
        return elements;
    }

    private Elements initialised(@Nullable Type type, Expr initialiser, Scope scope) {
        Value zero = type == null ? Elements.NONE.type() : type.pointer() ? null : Types.zero(type, scope);
        if (type != null && (zero == null || type.bounds().size() > 1)) {
            return Elements.unknown(unknownType(type).reason());
        }
        List<Value> listed = new ArrayList<>();
        if (initialiser instanceof Expr.Braces braces) {
            for (Expr.Item item : braces.items()) {
                Value value = item.field() == null && item.index() == null
                        ? value(item.value(), scope)
                        : new Unknown("designated array elements are not read");
                if (value instanceof Unknown unknown) {
                    // A name that is not defined may be a macro for several elements, so even the count is unknown.
                    return Elements.unknown(unknown.reason());
                }
                listed.add(value);
            }
        } else if (initialiser instanceof Expr.Text text) {
            listed = Elements.of(text.bytes()).listed();
        } else if (type != null && !type.array() && type.constant() && value(initialiser, scope) instanceof Whole one) {
            listed.add(one);
        } else {
            return Elements.unknown(notConstant(initialiser).reason());
        }
        long capacity = listed.size() + (initialiser instanceof Expr.Text ? 1L : 0L);
        boolean bounded = type != null && type.array() && !type.bounds().get(0).isEmpty();
        if (type != null && bounded) {
            Value bound = bound(type, scope);
            if (bound instanceof Unknown unknown) {
                return Elements.unknown(unknown.reason());
            }
            capacity = (long) bound.number();
        }
        return new Elements(zero == null ? Elements.NONE.type() : zero, listed, capacity, bounded, null);
    }

    /** The first dimension of an array type. */
    public Value bound(Type type, Scope scope) {
        return !type.array() || type.bounds().get(0).isEmpty()
                ? new Unknown("the array's size is not given")
                : value(ExprParser.parse(type.bounds().get(0)), scope);
    }

    private Value size(Expr operand, Scope scope) {
        boolean element = false;
        Expr array = operand;
        if (operand instanceof Expr.Binary index && index.operator().equals("[")) {
            array = index.left();
            element = true;
        } else if (operand instanceof Expr.Unary first && first.operator().equals("*")) {
            array = first.operand();
            element = true;
        }
        Elements elements;
        if (array instanceof Expr.Name name) {
            List<Declaration> found = Definitions.of(name, scope);
            if (found.size() != 1 || (found.get(0).type().pointer() && !element)) {
                return found.size() == 1
                        ? new Unknown("sizeof(" + name.name() + ") is the size of a pointer")
                        : new Unknown(Definitions.whyNot(name, found, scope));
            }
            elements = declared(found.get(0));
        } else if (array instanceof Expr.Text
                || (array instanceof Expr.Cast cast && cast.operand() instanceof Expr.Braces)) {
            elements = elements(array, scope);
        } else {
            return notConstant(operand);
        }
        String doubt = elements.doubt();
        if (doubt != null || !(elements.type() instanceof Whole type)) {
            return doubt != null ? new Unknown(doubt) : notConstant(operand);
        }
        return new Whole((type.bits() + 7) / 8 * (element ? 1 : elements.capacity()), 32, true);
    }

    private static Value width(Type type, Scope scope) {
        return Types.zero(type, scope) instanceof Whole zero
                ? new Whole((zero.bits() + 7) / 8, 32, true)
                : unknownType(type);
    }

    private static Unknown unknownType(Type type) {
        return new Unknown("the type `" + String.join(" ", type.words()) + "` is not known to be a number");
    }

    private static Unknown notConstant(Expr expr) {
        if (expr instanceof Expr.Call call && call.function() instanceof Expr.Name name) {
            return new Unknown(name.name() + "() is a function, or a macro that the files read do not define");
        }
        return new Unknown(
                expr instanceof Expr.Opaque opaque
                        ? opaque.reason()
                        : Token.quote(expr.tokens()) + " is not a constant");
    }
}
