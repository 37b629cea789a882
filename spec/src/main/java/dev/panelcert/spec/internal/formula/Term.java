package dev.panelcert.spec.internal.formula;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node of a parsed formula. */
sealed interface Term {
    Unit unit();

    double eval(double[] slots);

    /** Adds the symbols that it reads: those that decide its value in {@code slots}, or all if that is null. */
    void inputs(double @Nullable [] slots, Set<Symbol> found);

    /** The same as {@code term.eval}. With three kinds of term that call is never inlined, and these are. */
    static double value(Term term, double[] slots) {
        if (term instanceof Constant constant) {
            return constant.value();
        }
        return term instanceof Variable variable ? variable.eval(slots) : ((Apply) term).eval(slots);
    }

    record Constant(double value, Unit unit) implements Term {
        @Override
        public double eval(double[] slots) {
            return value;
        }

        @Override
        public void inputs(double @Nullable [] slots, Set<Symbol> found) {}
    }

    /** A symbol's value. A guarded one is unknown while it holds a code that is not allowed. */
    record Variable(Symbol symbol, boolean guarded) implements Term {
        @Override
        public Unit unit() {
            return symbol.unit();
        }

        @Override
        public double eval(double[] slots) {
            double value = slots[symbol.slot()];
            return guarded && !symbol.allows((int) value) ? Double.NaN : value;
        }

        @Override
        public void inputs(double @Nullable [] slots, Set<Symbol> found) {
            found.add(symbol);
        }
    }

    final class Apply implements Term {
        final Operator operator;
        final Term[] operands;
        private final Unit unit;

        Apply(Operator operator, Term... operands) {
            this.operator = operator;
            this.operands = operands;
            this.unit = operator.unit(operands);
        }

        @Override
        public Unit unit() {
            return unit;
        }

        @Override
        public double eval(double[] slots) {
            double a = value(operands[0], slots);
            return switch (operator) {
                case ADD -> Formula.difference(a, -second(slots));
                case SUBTRACT -> Formula.difference(a, second(slots));
                case MULTIPLY -> a * second(slots);
                case DIVIDE -> {
                    double divisor = second(slots);
                    yield divisor == 0 ? Double.NaN : a / divisor;
                }
                case EQUAL, UNEQUAL, AT_MOST, AT_LEAST, LESS, GREATER -> compare(Formula.difference(a, second(slots)));
                case AND -> a == 0 ? 0 : and(a, second(slots));
                case OR -> Formula.isTrue(a) ? 1 : not(and(not(a), not(second(slots))));
                case NOT -> not(a);
                case ON -> not(not(a));
                case IF, PICK -> {
                    int chosen = choice(a);
                    yield chosen > 0
                            ? value(operands[chosen], slots)
                            : operator == Operator.IF ? either(slots) : Double.NaN;
                }
                case MIN, MAX -> extreme(a, slots);
                case ABS -> Math.abs(a);
                case FLOOR -> floor(a);
                case MOD -> {
                    double modulus = second(slots);
                    yield Formula.difference(a, modulus * floor(a / modulus));
                }
                case XOR -> {
                    double b = second(slots);
                    yield Double.isNaN(a + b) ? Double.NaN : (double) ((long) a ^ (long) b);
                }
                case KNOWN -> Double.isNaN(a) ? 0 : 1;
                case OTHERWISE -> Double.isNaN(a) ? second(slots) : a;
            };
        }

        @Override
        public void inputs(double @Nullable [] slots, Set<Symbol> found) {
            int decider = slots == null ? -1 : decider(slots);
            for (int i = 0; i < operands.length; i++) {
                boolean chooser = i == 0 && (operator == Operator.IF || operator == Operator.PICK);
                if (decider < 0 || i == decider || chooser) {
                    operands[i].inputs(slots, found);
                }
            }
        }

        /** The one operand that gives the result, or -1 if all have a part in it. */
        private int decider(double[] slots) {
            return switch (operator) {
                case IF, PICK -> choice(operands[0].eval(slots));
                case AND -> operands[0].eval(slots) == 0 ? 0 : second(slots) == 0 ? 1 : -1;
                case OR -> Formula.isTrue(operands[0].eval(slots)) ? 0 : Formula.isTrue(second(slots)) ? 1 : -1;
                case OTHERWISE -> Double.isNaN(operands[0].eval(slots)) ? 1 : 0;
                default -> -1;
            };
        }

        private double second(double[] slots) {
            return value(operands[1], slots);
        }

        private int choice(double index) {
            if (Double.isNaN(index)) {
                return -1;
            }
            if (operator == Operator.IF) {
                return index != 0 ? 1 : 2;
            }
            return index >= 0 && index < operands.length - 1 ? (int) index + 1 : -1;
        }

        /** An unknown condition does not matter where both branches agree. */
        private double either(double[] slots) {
            double first = second(slots);
            return first == operands[2].eval(slots) ? first : Double.NaN;
        }

        private double extreme(double first, double[] slots) {
            double result = first;
            for (int i = 1; i < operands.length; i++) {
                double next = operands[i].eval(slots);
                result = operator == Operator.MIN ? Math.min(result, next) : Math.max(result, next);
            }
            return result;
        }

        private double compare(double difference) {
            boolean holds = switch (operator) {
                case EQUAL -> difference == 0;
                case UNEQUAL -> difference != 0;
                case AT_MOST -> difference <= 0;
                case AT_LEAST -> difference >= 0;
                case LESS -> difference < 0;
                default -> difference > 0;
            };
            return Double.isNaN(difference) ? Double.NaN : holds ? 1 : 0;
        }

        private static double floor(double value) {
            double nearest = Math.rint(value);
            return Formula.difference(value, nearest) == 0 ? nearest : Math.floor(value);
        }

        private static double not(double a) {
            return Double.isNaN(a) ? a : a == 0 ? 1 : 0;
        }

        private static double and(double a, double b) {
            return b == 0 ? 0 : Double.isNaN(a + b) ? Double.NaN : 1;
        }
    }
}
