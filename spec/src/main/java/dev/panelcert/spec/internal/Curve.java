package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Levels by grey code, from a resistor ladder that is driven at its taps.
 *
 * @param resistors resistor N lies between codes N and N + 1; all are equal if there are none
 * @param taps by rising code, from code 0
 * @param reversed while true, the codes run the other way
 * @param monotonic the limit that the taps are in order, or null
 */
public record Curve(
        String name,
        List<Double> resistors,
        List<Tap> taps,
        Formula reversed,
        @Nullable Limit monotonic,
        Printed printed,
        String summary,
        String source) {

    /** A code whose level is driven. */
    public record Tap(int code, Formula level) {}

    public int size() {
        return taps.get(taps.size() - 1).code() + 1;
    }

    public Unit unit() {
        return taps.get(0).level().unit();
    }

    /** The level of each code. Between two taps it divides their levels by the resistors passed. */
    public double[] levels(double[] slots) {
        double[] passed = new double[size()];
        for (int code = 1; code < passed.length; code++) {
            passed[code] = passed[code - 1] + (resistors.isEmpty() ? 1 : resistors.get(code - 1));
        }
        double[] levels = new double[size()];
        boolean flip = reversed.holds(slots);
        double scale = Double.isNaN(reversed.eval(slots)) ? Double.NaN : 1;
        for (int i = 1; i < taps.size(); i++) {
            int first = taps.get(i - 1).code();
            int last = taps.get(i).code();
            double from = taps.get(i - 1).level().eval(slots);
            double to = taps.get(i).level().eval(slots);
            for (int code = first; code <= last; code++) {
                double share = (passed[code] - passed[first]) / (passed[last] - passed[first]);
                double level = code == first ? from : code == last ? to : from + (to - from) * share;
                levels[flip ? levels.length - 1 - code : code] = scale * level;
            }
        }
        return levels;
    }
}
