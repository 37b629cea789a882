package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value that must stay within bounds, or, with no bounds, a formula that must be true.
 *
 * @param bounds those that are errors first
 * @param on the only moment at which it is judged, or null
 */
public record Limit(
        RuleSpec rule,
        String label,
        Formula value,
        List<Bound> bounds,
        Formula when,
        Formula warningWhen,
        Judged judged,
        @Nullable Trigger on) {

    /** When a changed state matters. */
    public enum Judged {
        AT_ONCE,
        OUTPUTS_ON,
        AT_END
    }

    /** One end of the legal range. A value beyond a {@code soft} one is only a warning. */
    public record Bound(Side side, Formula at, boolean soft) {
        /** Whether a value lies beyond it, where {@code level} is what it evaluates to. False if either is unknown. */
        public boolean excludes(double value, double level) {
            double difference = Formula.difference(value, level);
            return switch (side) {
                case MIN -> difference < 0;
                case MAX -> difference > 0;
                case ABOVE -> difference <= 0;
                case BELOW -> difference >= 0;
                case EQUALS -> Formula.isTrue(difference);
            };
        }
    }

    /** Where the legal values lie. */
    public enum Side {
        MIN,
        MAX,
        ABOVE,
        BELOW,
        EQUALS
    }

    /** Every symbol that it can read, those of the value first. */
    public List<Symbol> inputs() {
        Set<Symbol> inputs = new LinkedHashSet<>(value.inputs());
        for (Bound bound : bounds) {
            inputs.addAll(bound.at().inputs());
        }
        inputs.addAll(when.inputs());
        inputs.addAll(warningWhen.inputs());
        return List.copyOf(inputs);
    }

    /** Whether it can only be broken, as it requires a constant that is false. */
    public boolean isProhibition() {
        return bounds.isEmpty() && value.inputs().isEmpty() && value.eval(new double[0]) == 0;
    }
}
