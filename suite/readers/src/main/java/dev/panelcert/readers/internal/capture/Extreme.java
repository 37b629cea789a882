package dev.panelcert.readers.internal.capture;

import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Interval;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Measurand;
import org.jspecify.annotations.Nullable;

/**
 * Reports a measurement if it is the least or greatest so far, which the first breach of any bound is, or if it breaks a
 * bound of the device again, so that repeats are counted. A steady, legal signal then costs no events.
 */
public final class Extreme {
    private final Log log;
    private final String name;
    private final double samplePeriod;
    private final double pace;
    private double floor = Double.NEGATIVE_INFINITY;
    private double ceiling = Double.POSITIVE_INFINITY;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    /** No duration from this one up is of interest to {@link #shortest}. */
    private long ample = Long.MAX_VALUE;

    private double leastHigh = Double.POSITIVE_INFINITY;
    private long nextRepeat;

    /** Repeats come no closer than {@code pace} picoseconds, so that a fault of every clock floods nothing. */
    public Extreme(Log log, Wiring wiring, Measurand measurand, double pace) {
        this(log, wiring.device(), wiring.waveform().samplePeriod(), measurand, pace);
    }

    /** With no device, nothing bounds it. */
    public Extreme(Log log, @Nullable DeviceSpec device, double samplePeriod, Measurand measurand, double pace) {
        this.log = log;
        this.pace = pace;
        name = measurand.label();
        this.samplePeriod = samplePeriod;
        if (device != null) {
            for (Interval interval : device.intervals()) {
                if (interval.measurand() == measurand) {
                    interval.bounds().forEach(bound -> heed(bound, bound.at().eval(device.resetValues())));
                }
            }
        }
    }

    private void heed(Limit.Bound bound, double level) {
        floor = bound.excludes(-Double.MAX_VALUE, level) ? Math.max(floor, level - 1e-9 * level) : floor;
        ceiling = bound.excludes(Double.MAX_VALUE, level) ? Math.min(ceiling, level + 1e-9 * level) : ceiling;
    }

    /** Whether the device has a limit for it. */
    public boolean isBounded() {
        return Double.isFinite(floor) || Double.isFinite(ceiling);
    }

    /** The shortest of some times, from {@code low} to {@code high} seconds. A lower value of either end is news. */
    public void least(long time, double low, double high) {
        if (low < least || high < leastHigh || high < floor || low > ceiling) {
            least = Math.min(least, low);
            leastHigh = Math.min(leastHigh, high);
            log.event(time, new Event.Measure(name, low, high));
        }
    }

    /** A time between two edges, in picoseconds, of which only the shortest matters. */
    public void shortest(long time, long duration) {
        if (duration < ample) {
            between(time, duration);
            ample = (long) Math.max(least, Math.ceil(floor * 1e12 - samplePeriod));
        }
    }

    /** The same, where the longest matters too. */
    public void between(long time, long duration) {
        range(time, (double) duration, Math.max(0, duration - samplePeriod) / 1e12, (duration + samplePeriod) / 1e12);
    }

    /** Whether a value in the measurand's unit may be reported. */
    public boolean heeds(double value) {
        return value < least || value > greatest || value < floor || value > ceiling;
    }

    /** A value that lies from {@code low} to {@code high} in the measurand's unit, and is ranked by {@code value}. */
    public void range(long time, double value, double low, double high) {
        boolean breaks = high < floor || low > ceiling;
        if (value < least || value > greatest || (breaks && time >= nextRepeat)) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            nextRepeat = breaks ? time + (long) pace : nextRepeat;
            log.event(time, new Event.Measure(name, low, high));
        }
    }
}
