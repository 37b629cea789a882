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

    /** Signals other than the clock change. */
    void change(long time, long changed, long levels) {}

    /** The clock has an edge, after {@code width} at its other level; that is 0 at its first, and after a pause. */
    void edge(long time, boolean high, long width) {}

    /** The time of the clock's last edge, or -1. */
    final long lastEdge() {
        return edge;
    }

    public void levels(long time, long levels) {
        long changed = started ? levels ^ before : 0;
        long others = changed & ~clock;
        if (others != 0 && changesLead) {
            change(time, others, levels);
        }
        if ((changed & clock) != 0) {
            boolean high = (levels & clock) != 0;
            boolean paused = time - edge > usualPause && edge >= 0 && time - edge > PAUSE * cycle + slack;
            if (paused) {
                pause(edge, time);
            }
            edge(time, high, paused || edge < 0 ? 0 : time - edge);
            cycle = previousEdge < 0 ? 0 : time - previousEdge;
            previousEdge = edge;
            edge = time;
            if (high == rising) {
                sample(time, changesLead ? levels : before);
            }
        }
        if (others != 0 && !changesLead) {
            change(time, others, levels);
        }
        started = true;
        before = levels;
    }
}
