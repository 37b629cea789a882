package dev.panelcert.readers.internal.capture.timing;

/** Reads signals as a chip does: at one edge of their clock. It also notices when that clock pauses. */
abstract class Sampler {
    /** A level that lasts this many cycles has missed a pulse. */
    private static final double PAUSE = 1.25;

    private final long clock;
    private final boolean rising;
    private final boolean changesLead;
    private final long usualPause;
    private final double slack;
    private boolean started;
    private long before;
    private long edge = -1;
    private long previousEdge = -1;
    private long cycle;
    private long sampled = -1;

    Sampler(long clock, ClockSurvey survey) {
        this.clock = clock;
        rising = survey.samplesRising();
        changesLead = survey.changesLead();
        slack = 2 * survey.tick();
        usualPause = (long) (PAUSE * survey.rate().cycle() + slack);
    }

    /** The levels at a sampling edge. */
    abstract void sample(long time, long levels);

    /** The clock stood still between these times. */
    abstract void pause(long from, long to);

    /** The capture begins. */
    void begin(long time) {}

    /** Signals other than the clock change. */
    void change(long time, long changed, long levels) {}

    /** The clock has an edge, after {@code width} at its other level; that is 0 at its first, and after a pause. */
    void edge(long time, boolean high, long width) {}

    /** The time of the clock's last edge, or -1. */
    final long lastEdge() {
        return edge;
    }

    /** The time of the last sampling edge, or -1. */
    final long lastSample() {
        return sampled;
    }

    public final void levels(long time, long levels) {
        // Nearly every call is a bare edge of the clock.
        if ((levels ^ before) == clock && started) {
            tick(time, (levels & clock) != 0, levels);
        } else {
            mixed(time, levels);
        }
        before = levels;
    }

    private void mixed(long time, long levels) {
        if (!started) {
            started = true;
            begin(time);
            return;
        }
        long changed = levels ^ before;
        long others = changed & ~clock;
        if (others != 0 && changesLead) {
            change(time, others, levels);
        }
        if ((changed & clock) != 0) {
            tick(time, (levels & clock) != 0, changesLead ? levels : before);
        }
        if (others != 0 && !changesLead) {
            change(time, others, levels);
        }
    }

    private void tick(long time, boolean high, long levels) {
        long width = edge < 0 ? 0 : time - edge;
        if (width > usualPause && width > PAUSE * cycle + slack) {
            pause(edge, time);
            width = 0;
        }
        edge(time, high, width);
        cycle = previousEdge < 0 ? 0 : time - previousEdge;
        previousEdge = edge;
        edge = time;
        if (high == rising) {
            sample(time, levels);
            sampled = time;
        }
    }
}
