package dev.panelcert.spec.internal.formula;

/** The operators and functions of a formula, with how many operands each takes. */
enum Operator {
    ADD("+", 2, 2),
    SUBTRACT("-", 2, 2),
    MULTIPLY("*", 2, 2),
    DIVIDE("/", 2, 2),
    EQUAL("==", 2, 2),
    UNEQUAL("!=", 2, 2),
    AT_MOST("<=", 2, 2),
    AT_LEAST(">=", 2, 2),
    LESS("<", 2, 2),
    GREATER(">", 2, 2),
    AND("and", 2, 2),
    OR("or", 2, 2),
    NOT("not", 1, 1),
    IF("if", 3, 3),
    PICK("pick", 2, Integer.MAX_VALUE),
    MIN("min", 2, Integer.MAX_VALUE),
    MAX("max", 2, Integer.MAX_VALUE),
    ABS("abs", 1, 1),
    FLOOR("floor", 1, 1),
    MOD("mod", 2, 2),
    XOR("xor", 2, 2),
    ON("on", 1, 1),
    KNOWN("known", 1, 1),
    OTHERWISE("otherwise", 2, 2);

    final String spelling;
    final int fewest;
    final int most;

    Operator(String spelling, int fewest, int most) {
        this.spelling = spelling;
        this.fewest = fewest;
        this.most = most;
    }

    /** The unit of the result. Throws IllegalArgumentException if those of the operands do not fit. */
    Unit unit(Term[] operands) {
        Unit first = operands[0].unit();
        return switch (this) {
            case ADD, SUBTRACT, MIN, MAX, ABS, MOD, OTHERWISE -> common(first, operands, 0);
            case MULTIPLY -> first.times(operands[1].unit(), 1);
            case DIVIDE -> first.times(operands[1].unit(), -1);
            case EQUAL, UNEQUAL, AT_MOST, AT_LEAST, LESS, GREATER -> {
                common(first, operands, 0);
                yield Unit.NONE;
            }
            case AND, OR, NOT, FLOOR, XOR -> common(Unit.NONE, operands, 0);
            case IF, PICK -> {
                common(Unit.NONE, new Term[] {operands[0]}, 0);
                yield common(Unit.ANY, operands, 1);
            }
            case ON -> {
                common(Unit.VOLT, operands, 0);
                yield Unit.NONE;
            }
            case KNOWN -> Unit.NONE;
        };
    }

    private Unit common(Unit expected, Term[] operands, int from) {
        Unit unit = expected;
        for (int i = from; i < operands.length; i++) {
            Unit next = operands[i].unit();
            if (!unit.agrees(next)) {
                throw new IllegalArgumentException("the units of '" + spelling + "' do not agree: a value "
                        + (next.symbol().isEmpty() ? "with no unit" : next.describe()) + " stands where it must be "
                        + unit.describe());
            }
            unit = unit.isAny() ? next : unit;
        }
        return unit;
    }
}
