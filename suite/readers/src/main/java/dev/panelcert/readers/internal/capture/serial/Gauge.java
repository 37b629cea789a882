package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.readers.internal.capture.Extreme;

/** The shortest of one kind of time in a transfer. It goes to an {@link Extreme} once, so a finding counts transfers. */
final class Gauge {
    private static final long NONE = Long.MAX_VALUE;

    private final Extreme extreme;
    private final double samplePeriod;
    private long shortest = NONE;
    private long at;
    private double bestMean = NONE;

    Gauge(Extreme extreme, double samplePeriod) {
        this.extreme = extreme;
        this.samplePeriod = samplePeriod;
    }

    /** Takes the time between two edges. A negative {@code from} is an edge that the capture does not hold. */
    void take(long from, long to) {
        if (to - from < shortest && from >= 0) {
            shortest = to - from;
            at = to;
        }
    }

    /** Takes several in a row. The shortest is no longer than their mean, which the sample rate blurs less. */
    void takeMean(long from, long to, long count) {
        if (count > 0) {
            bestMean = Math.min(bestMean, (to - from + samplePeriod) / count);
        }
    }

    boolean isEmpty() {
        return shortest == NONE;
    }

    /** Whether the device has a limit for it. */
    boolean isJudged() {
        return extreme.isBounded();
    }

    /** The least that it may be, in seconds. */
    double low() {
        return Math.max(0, onSample() - samplePeriod) / 1e12;
    }

    double high() {
        return Math.max(low(), Math.min(onSample() + samplePeriod, bestMean) / 1e12);
    }

    /** Times are whole picoseconds, and a sample period need not be. */
    private double onSample() {
        double snapped = Math.rint(shortest / samplePeriod) * samplePeriod;
        return Math.abs(snapped - shortest) <= 1 ? snapped : (double) shortest;
    }

    void report() {
        report(at);
    }

    void report(long time) {
        if (isJudged() && !isEmpty()) {
            extreme.least(time, low(), high());
        }
        clear();
    }

    void clear() {
        shortest = NONE;
        bestMean = NONE;
    }
}
