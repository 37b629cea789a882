package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.readers.internal.capture.Extreme;

/** The setup and hold times of some signals against the sampling edge. */
final class Margins {
    private final long mask;
    private final Extreme setup;
    private final Extreme hold;
    private long changed = -1;

    Margins(long mask, Extreme setup, Extreme hold) {
        this.mask = mask;
        this.setup = setup;
        this.hold = hold;
    }

    /** {@code sampled} is the time of the last sampling edge, or -1. */
    void change(long time, long signals, long sampled) {
        if ((signals & mask) != 0) {
            changed = time;
            if (sampled >= 0) {
                hold.shortest(time, time - sampled);
            }
        }
    }

    /** A sampling edge. One with no change before it may be left out. */
    void sample(long time) {
        if (changed >= 0) {
            setup.shortest(time, time - changed);
        }
        changed = -1;
    }
}
