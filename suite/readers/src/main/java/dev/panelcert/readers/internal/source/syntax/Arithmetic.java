package dev.panelcert.readers.internal.source.syntax;

import dev.panelcert.readers.internal.source.syntax.Value.Real;
import dev.panelcert.readers.internal.source.syntax.Value.Unknown;
import dev.panelcert.readers.internal.source.syntax.Value.Whole;

/**
 * C's operators on values, any of which may be unknown.
 *
 * @param intBits the width that narrower integers are promoted to: 32 in code, 64 in {@code #if}
 */
record Arithmetic(int intBits) {
    /** The value converted to the type whose zero is {@code type}. */
    static Value convert(Value value, Value type) {
        if (value instanceof Unknown) {
            return value;
        }
        if (!(type instanceof Whole to)) {
            return new Real(value.number());
        }
        if (to.bits() == 1) {
            return Whole.of(value.isTrue());
        }
        return new Whole(
                value instanceof Whole whole ? whole.value() : (long) value.number(), to.bits(), to.unsigned());
    }

    Value unary(String operator, Value operand) {
        return switch (operator) {
            case "+" -> operand;
            case "-" -> binary("-", Whole.of(0), operand);
            case "~" -> binary("^", Whole.of(-1), operand);
            case "!" -> binary("==", Whole.of(0), operand);
            default -> new Unknown("a pointer is known only at run time");
        };
    }

    Value binary(String operator, Value left, Value right) {
        if (operator.equals("&&") && (left.isFalse() || right.isFalse())) {
            return Whole.of(false);
        }
        if (operator.equals("||") && (left.isTrue() || right.isTrue())) {
            return Whole.of(true);
        }
        if (left instanceof Unknown || right instanceof Unknown) {
            return left instanceof Unknown ? left : right;
        }
        if (operator.equals("&&") || operator.equals("||")) {
            return Whole.of(left.isTrue());
        }
        if ((operator.equals("/") || operator.equals("%")) && right.isFalse()) {
            return new Unknown("it divides by zero");
        }
        if (left instanceof Whole a && right instanceof Whole b) {
            return whole(operator, promote(a), promote(b));
        }
        double a = left.number();
        double b = right.number();
        return switch (operator) {
            case "+" -> new Real(a + b);
            case "-" -> new Real(a - b);
            case "*" -> new Real(a * b);
            case "/" -> new Real(a / b);
            default -> compare(operator, a < b ? -1 : a > b ? 1 : 0);
        };
    }

    private Whole promote(Whole value) {
        return value.bits() < intBits ? new Whole(value.value(), intBits, false) : value;
    }

    private static Value whole(String operator, Whole left, Whole right) {
        if (operator.equals("<<") || operator.equals(">>")) {
            long by = right.value();
            if (by < 0 || by >= left.bits()) {
                return new Unknown("a shift by " + by + " is undefined");
            }
            long down = left.unsigned() ? left.value() >>> by : left.value() >> by;
            return new Whole(operator.equals("<<") ? left.value() << by : down, left.bits(), left.unsigned());
        }
        int bits = Math.max(left.bits(), right.bits());
        boolean unsigned = (left.unsigned() && left.bits() == bits) || (right.unsigned() && right.bits() == bits);
        long a = new Whole(left.value(), bits, unsigned).value();
        long b = new Whole(right.value(), bits, unsigned).value();
        return switch (operator) {
            case "+" -> new Whole(a + b, bits, unsigned);
            case "-" -> new Whole(a - b, bits, unsigned);
            case "*" -> new Whole(a * b, bits, unsigned);
            case "/" -> new Whole(unsigned ? Long.divideUnsigned(a, b) : a / b, bits, unsigned);
            case "%" -> new Whole(unsigned ? Long.remainderUnsigned(a, b) : a % b, bits, unsigned);
            case "&" -> new Whole(a & b, bits, unsigned);
            case "|" -> new Whole(a | b, bits, unsigned);
            case "^" -> new Whole(a ^ b, bits, unsigned);
            default -> compare(operator, unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b));
        };
    }

    private static Value compare(String operator, int order) {
        return switch (operator) {
            case "==" -> Whole.of(order == 0);
            case "!=" -> Whole.of(order != 0);
            case "<" -> Whole.of(order < 0);
            case ">" -> Whole.of(order > 0);
            case "<=" -> Whole.of(order <= 0);
            case ">=" -> Whole.of(order >= 0);
            default -> new Unknown("`" + operator + "` needs integers");
        };
    }
}
