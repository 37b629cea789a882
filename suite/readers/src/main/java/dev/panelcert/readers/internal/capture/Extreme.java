package dev.panelcert.readers.internal.capture;

import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.Measurand;

/** Reports a measurement only when it is the least or greatest so far. The first breach of any bound is such a one. */
public final class Extreme {
    private final Log log;
    private final String name;
    private final double samplePeriod;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    /** The sample period is in picoseconds. */
    public Extreme(Log log, Measurand measurand, double samplePeriod) {
        this.log = log;
        name = measurand.label();
        this.samplePeriod = samplePeriod;
    }

    /** A time between two edges, in picoseconds, of which only the shortest matters. */
    public void shortest(long time, long duration) {
        if (duration < least) {
            between(time, duration);
        }
    }

    /** The same, where the longest matters too. */
    public void between(long time, long duration) {
        range(time, (double) duration, Math.max(0, duration - samplePeriod) / 1e12, (duration + samplePeriod) / 1e12);
    }

    /** Whether this value would be reported. */
    public boolean isNews(double value) {
        return value < least || value > greatest;
    }

    /** A value that lies from {@code low} to {@code high} in the measurand's unit, and is ranked by {@code value}. */
    public void range(long time, double value, double low, double high) {
        if (isNews(value)) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            log.event(time, new Event.Measure(name, low, high));
        }
    }
}
