package dev.panelcert.readers.internal.capture.timing;

/** Follows a clock's rate, over short windows for a jump and over long ones for a drift. */
final class RateWatch {
    /** The cycles in a short window. */
    static final int BLOCK = 1024;

    private static final int BLOCKS = 256;

    private final Rate usual;
    private final double tick;
    private Rate rate;
    private long cycles = -1;
    private long blockStart;
    private long windowStart;

    RateWatch(Rate usual, double tick) {
        this.usual = usual;
        this.tick = tick;
        rate = usual;
    }

    Rate rate() {
        return rate;
    }

    /** The clock has paused, and that time is no part of its rate. */
    void restart() {
        cycles = -1;
    }

    /** Takes one edge of each cycle, and says whether the rate is now another. */
    boolean cycle(long time) {
        if (++cycles % BLOCK != 0) {
            return false;
        }
        Rate seen = cycles == 0 ? rate : Rate.of(BLOCK, time - blockStart, tick);
        boolean changed = !rate.overlaps(seen);
        if (!changed && cycles == BLOCK * BLOCKS) {
            seen = Rate.of(cycles, time - windowStart, tick);
            changed = !rate.overlaps(seen) || (!rate.equals(usual) && rate.width() > 4 * seen.width());
        }
        blockStart = time;
        if (changed || cycles % (BLOCK * BLOCKS) == 0) {
            cycles = 0;
            windowStart = time;
        }
        if (changed) {
            rate = seen.overlaps(usual) ? usual : seen;
        }
        return changed;
    }
}
