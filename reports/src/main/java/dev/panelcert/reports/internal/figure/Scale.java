package dev.panelcert.reports.internal.figure;

import dev.panelcert.spec.internal.formula.Formula;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Puts the values from {@code low} to {@code high} on the pixels from {@code start} to {@code end}. */
record Scale(double low, double high, double start, double end) {
    private static final int MOST_TICKS = 6;

    /** A scale that holds all the values, with a share of their range as a margin at each end. */
    static Scale around(DoubleStream values, double margin, double start, double end) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        double range = Formula.difference(all.getMax(), all.getMin());
        double room = range > 0 ? range * margin : Math.max(Math.abs(all.getMax()) / 10, 1e-9);
        return new Scale(all.getMin() - room, all.getMax() + room, start, end);
    }

    /** A value beyond the scale lies on its end. */
    double at(double value) {
        return start + (end - start) * Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    /** Round values on the scale: multiples of 1, 2 or 5 times a power of ten. */
    double[] ticks() {
        double least = (high - low) / MOST_TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
        return DoubleStream.iterate(Math.ceil(low / step), count -> count + 1)
                .limit(MOST_TICKS + 1)
                .map(count -> count * step)
                .filter(value -> value <= high)
                .toArray();
    }
}
