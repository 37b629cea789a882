package dev.panelcert.readers.internal.capture.timing;

/** How long one signal stays at each level, in clocks. */
final class Runs {
    final long mask;

    private final long[] longest = new long[2];
    private final Votes[] whole = {new Votes(), new Votes()};
    private long edges;
    private long slivers;
    private long since;
    private int level;

    Runs(long mask) {
        this.mask = mask;
    }

    void start(long levels) {
        level = (levels & mask) == 0 ? 0 : 1;
    }

    void toggle(long clock) {
        end(clock);
        if (edges++ > 0) {
            whole[level].add((double) (clock - since));
            slivers += clock == since ? 1 : 0;
        }
        since = clock;
        level ^= 1;
    }

    void end(long clock) {
        longest[level] = Math.max(longest[level], clock - since);
    }

    long edges() {
        return edges;
    }

    /** Whether many pulses fit between two edges of the clock. */
    boolean outrunsClock() {
        return slivers > 4 && slivers * 8 > edges;
    }

    /** The usual time from one pulse to the next, or NaN. */
    double period() {
        return whole[0].winner() + whole[1].winner();
    }

    /**
     * The level of a sync pulse, which is the briefer one, or -1 if that cannot be told.
     *
     * @param idle a level that lasts this long is no pulse
     */
    int pulse(double idle) {
        if (!Double.isNaN(period())) {
            return whole[1].winner() < whole[0].winner() ? 1 : 0;
        }
        int briefer = longest[1] < longest[0] ? 1 : 0;
        boolean sure = !Double.isNaN(whole[briefer].winner()) || longest[1 - briefer] > idle;
        return edges > 0 && sure ? briefer : -1;
    }

    /** The active level of a DE with no syncs: not the one that spans lines, and else the longer one. */
    int enable() {
        int spanning = longest[1] > longest[0] ? 1 : 0;
        return Double.isNaN(period()) ? -1 : longest[spanning] > period() * 1.5 ? 1 - spanning : 1 - pulse(0);
    }
}
