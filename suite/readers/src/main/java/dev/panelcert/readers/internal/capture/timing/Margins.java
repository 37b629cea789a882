package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.readers.internal.capture.Extreme;

/** The setup and hold times of some signals against the sampling edge. */
final class Margins {
    private final long mask;
    private final Extreme setup;
    private final Extreme hold;
    private long changed = -1;
    private long sampled = -1;

    Margins(long mask, Extreme setup, Extreme hold) {
        this.mask = mask;
        this.setup = setup;
        this.hold = hold;
    }

    void change(long time, long signals) {
        if ((signals & mask) != 0) {
            changed = time;
            if (sampled >= 0) {
                hold.shortest(time, time - sampled);
            }
        }
    }

    void sample(long time) {
        if (changed >= 0) {
            setup.shortest(time, time - changed);
        }
        changed = -1;
        sampled = time;
    }
}
