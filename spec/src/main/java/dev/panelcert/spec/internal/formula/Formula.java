package dev.panelcert.spec.internal.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A formula with its names resolved and its units checked. True is 1, false is 0 and unknown is NaN. */
public final class Formula {
    public static final Formula TRUE = constant("1", 1, Unit.NONE);
    public static final Formula FALSE = constant("0", 0, Unit.NONE);
    public static final Formula UNKNOWN = constant("unknown", Double.NaN, Unit.ANY);

    /** Far above the rounding of a few operations on doubles, and far below any digit that a datasheet prints. */
    private static final double TOLERANCE = 1e-12;

    /** Gives each name its meaning. */
    @FunctionalInterface
    public interface Names {
        /** Throws IllegalArgumentException for a name that means nothing. */
        Formula resolve(String name);
    }

    private final String text;
    final Term term;

    private Formula(String text, Term term) {
        this.text = text;
        this.term = term;
    }

    /** Throws IllegalArgumentException, with the cause in words. */
    public static Formula parse(String text, Names names) {
        return new Formula(text.strip(), new FormulaParser(text, names).parse());
    }

    public static Formula constant(String text, double value, Unit unit) {
        return new Formula(text, new Term.Constant(value, unit));
    }

    /** A symbol's value; if {@code guarded}, unknown while it holds a code that is not allowed. */
    public static Formula of(Symbol symbol, boolean guarded) {
        return new Formula(symbol.name(), new Term.Variable(symbol, guarded && symbol.allowed() != null));
    }

    /** {@code a - b}, which is exactly 0 where the two differ by rounding alone. */
    public static double difference(double a, double b) {
        double difference = a - b;
        return Math.abs(difference) <= TOLERANCE * Math.abs(a) ? 0 : difference;
    }

    public static boolean isTrue(double value) {
        return value > 0 || value < 0;
    }

    public double eval(double[] slots) {
        return Term.value(term, slots);
    }

    /** Whether it is known to be true. */
    public boolean holds(double[] slots) {
        return isTrue(eval(slots));
    }

    public Unit unit() {
        return term.unit();
    }

    /** Every symbol that it can read, through quantities too, from left to right. */
    public List<Symbol> inputs() {
        Set<Symbol> found = new LinkedHashSet<>();
        term.inputs(null, found);
        return List.copyOf(found);
    }

    /** Adds the symbols that decide its value now, leaving out the branches that are not taken. */
    public void causes(double[] slots, Set<Symbol> found) {
        term.inputs(slots, found);
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
