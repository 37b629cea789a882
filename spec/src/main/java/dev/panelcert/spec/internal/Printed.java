package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.List;
import java.util.Map;

/**
 * Rows that the datasheet prints, kept as witnesses of a formula.
 *
 * @param given the inputs that the rows assume, beside reset values
 */
public record Printed(List<Row> rows, Map<Symbol, Double> given) {
    /** One row. A misprinted one names the erratum that records it; the others name none. */
    public record Row(int code, Formula value, double tolerance, String erratum) {
        public boolean matches(double computed, double[] slots) {
            return Formula.difference(Math.abs(Formula.difference(computed, value.eval(slots))), tolerance) <= 0;
        }
    }

    /** A copy of {@code slots} with the given inputs set. */
    public double[] assume(double[] slots) {
        double[] copy = slots.clone();
        for (Map.Entry<Symbol, Double> input : given.entrySet()) {
            copy[input.getKey().slot()] = input.getValue();
        }
        return copy;
    }
}
