package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Measurand;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * The shortest of one kind of time in each transfer. It is reported if it is the shortest so far, or surely too short,
 * so a finding counts transfers and a clean capture costs the model next to nothing.
 */
final class Gauge {
    private static final long NONE = Long.MAX_VALUE;

    private final String name;
    private final double samplePeriod;
    private final @Nullable DoublePredicate isIllegal;
    private long shortest = NONE;
    private long at;
    private double bestMean = NONE;
    private double leastLow = NONE;
    private double leastHigh = NONE;

    Gauge(Measurand measurand, @Nullable DeviceSpec device, double samplePeriod) {
        name = measurand.label();
        this.samplePeriod = samplePeriod;
        isIllegal = device == null ? null : illegal(measurand, device);
    }

    private static @Nullable DoublePredicate illegal(Measurand measurand, DeviceSpec device) {
        double[] slots = device.resetValues();
        return device.intervals().stream()
                .filter(interval -> interval.measurand() == measurand)
                .flatMap(interval -> interval.bounds().stream())
                .<DoublePredicate>map(bound -> {
                    double level = bound.at().eval(slots);
                    return seconds -> bound.excludes(seconds, level);
                })
                .reduce(DoublePredicate::or)
                .orElse(null);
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
        return isIllegal != null;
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

    void report(Log log) {
        report(log, at);
    }

    void report(Log log, long time) {
        if (isIllegal != null && !isEmpty() && (low() < leastLow || high() < leastHigh || isIllegal.test(high()))) {
            leastLow = Math.min(leastLow, low());
            leastHigh = Math.min(leastHigh, high());
            log.event(time, new Event.Measure(name, low(), high()));
        }
        clear();
    }

    void clear() {
        shortest = NONE;
        bestMean = NONE;
    }
}
