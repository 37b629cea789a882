package dev.panelcert.readers.internal.capture.timing;

import java.math.BigDecimal;
import java.math.MathContext;

/** A clock's frequency, as closely as a capture shows it: from {@code low} to {@code high} Hz. */
record Rate(double low, double high) {
    /** From cycles that took some picoseconds, which may be off by {@code tick}. */
    static Rate of(long cycles, long duration, double tick) {
        return new Rate(cycles * 1e12 / (duration + tick), cycles * 1e12 / Math.max(1, duration - tick));
    }

    boolean overlaps(Rate other) {
        return low <= other.high && other.low <= high;
    }

    double width() {
        return high - low;
    }

    /** The value in the range that has the fewest digits, so that none is printed which was not measured. */
    double roundest() {
        for (int digits = 1; digits < 16; digits++) {
            double rounded = new BigDecimal((low + high) / 2)
                    .round(new MathContext(digits))
                    .doubleValue();
            if (rounded >= low && rounded <= high) {
                return rounded;
            }
        }
        return low;
    }

    /** How far the range reaches from {@link #roundest}, in whole hertz. */
    double tolerance() {
        double value = roundest();
        return Math.max(1, Math.ceil(Math.max(value - low, high - value)));
    }

    /** A cycle, in picoseconds. */
    double cycle() {
        return 2e12 / (low + high);
    }
}
