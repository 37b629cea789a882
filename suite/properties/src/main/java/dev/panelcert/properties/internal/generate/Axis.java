package dev.panelcert.properties.internal.generate;

import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.formula.Amount;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * The values that one symbol can be given, as whole steps: codes, clocks, millivolts or hertz.
 *
 * @param scale how many steps make one of the symbol's unit
 * @param marks the steps worth trying whatever the state: the ends, and the numbers in the formulas that read it
 * @param limits those that read it
 */
public record Axis(Symbol symbol, double scale, long lowest, long highest, List<Long> marks, List<Limit> limits) {
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.])(?:(0[xb]\\p{XDigit}+)|\\d+(?:\\.\\d+)?(?: ?[umkMG]?(?:V|Hz|bps)\\b)?)");
    private static final int MOST_CODES = 256;

    /** An axis from 0 or just below to {@code highest}, in steps. {@code formulas} are those that read the symbol. */
    static Axis of(Symbol symbol, long lowest, long highest, List<Formula> formulas, List<Limit> limits) {
        double scale = symbol.kind() == Symbol.Kind.RAIL ? 1000 : 1;
        Set<Long> marks = new TreeSet<>(List.of(lowest, highest, Math.max(0, lowest)));
        for (long step = 1; step < highest; step *= 4) {
            marks.add(step);
        }
        for (Formula formula : formulas) {
            for (Matcher number = NUMBER.matcher(formula.toString()); number.find(); ) {
                Amount amount = Amount.parse(number.group(1) == null ? number.group() : whole(number.group()));
                if (amount.unit().agrees(symbol.unit())) {
                    long step = Math.round(amount.value() * scale);
                    marks.addAll(List.of(step - 1, step, step + 1));
                }
            }
        }
        marks.removeIf(step -> step < lowest || step > highest);
        return new Axis(symbol, scale, lowest, highest, List.copyOf(marks), List.copyOf(limits));
    }

    private static String whole(String prefixed) {
        return new BigInteger(prefixed.substring(2), prefixed.charAt(1) == 'x' ? 16 : 2).toString();
    }

    /** The values on both sides of every bound that moving this symbol alone can cross, and the marks. */
    public List<Double> edges(double[] slots) {
        Set<Long> steps = new TreeSet<>(marks);
        double[] trial = slots.clone();
        if (!Double.isNaN(slots[symbol.slot()])) {
            steps.add(Math.max(lowest, Math.min(highest, Math.round(slots[symbol.slot()] * scale))));
        }
        List<Long> grid = List.copyOf(steps);
        for (int i = 1; i < grid.size(); i++) {
            long from = grid.get(i - 1);
            long to = grid.get(i);
            bisect(trial, from, region(trial, from), to, region(trial, to), steps);
        }
        return steps.stream().map(step -> step / scale).toList();
    }

    /** Those of the edges at which some limit changes its mind. */
    public List<Double> crossings(double[] slots) {
        double[] trial = slots.clone();
        return edges(slots).stream()
                .filter(value -> {
                    long step = Math.round(value * scale);
                    long here = region(trial, step);
                    return here != region(trial, step - 1) || here != region(trial, step + 1);
                })
                .toList();
    }

    /** Every value of a short axis, and the edges of a long one. */
    List<Double> candidates(double[] slots) {
        return highest - lowest < MOST_CODES
                ? LongStream.rangeClosed(lowest, highest)
                        .mapToObj(step -> step / scale)
                        .toList()
                : edges(slots);
    }

    private void bisect(double[] trial, long from, long fromRegion, long to, long toRegion, Set<Long> steps) {
        if (fromRegion == toRegion) {
            return;
        }
        if (to - from == 1) {
            steps.add(from);
            steps.add(to);
            return;
        }
        long middle = from + (to - from) / 2;
        long region = region(trial, middle);
        bisect(trial, from, fromRegion, middle, region, steps);
        bisect(trial, middle, region, to, toRegion, steps);
    }

    private long region(double[] trial, long step) {
        trial[symbol.slot()] = step / scale;
        return Bounds.region(limits, trial);
    }
}
