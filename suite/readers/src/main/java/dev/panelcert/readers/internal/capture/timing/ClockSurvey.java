package dev.panelcert.readers.internal.capture.timing;

/** A first look at a clock: its rate at the start, and where in its cycle the signals that it clocks change. */
final class ClockSurvey {
    /** With fewer samples in a cycle, a high or a low of the clock may fall between two of them. */
    static final double SAFE_SAMPLES = 2.5;

    private static final int FEWEST_CYCLES = 16;
    /** A simulator rounds its times too, but to no more than this many picoseconds in practice. */
    private static final long COARSEST_STEP = 1000;

    private final double samplePeriod;
    private long step = COARSEST_STEP;
    private long rises;
    private long rise = -1;
    private long fall = -1;
    private long cycle;
    private double highs;
    private double wholes;

    private long start;
    private long cycles;
    private long blockStart;
    private long steadyCycles;
    private long steadyTime;
    private boolean steady = true;

    private long changes;
    private double cosines;
    private double sines;

    ClockSurvey(double samplePeriod) {
        this.samplePeriod = samplePeriod;
    }

    void edge(long time, boolean high) {
        while (time % step != 0) {
            step /= 10;
        }
        if (!high) {
            fall = time;
            return;
        }
        boolean paused = cycle > 0 && time - rise > 1.75 * cycle + 2 * samplePeriod;
        boolean resumed = rise >= 0 && cycle > 1.75 * (time - rise) + 2 * samplePeriod;
        if (rise >= 0 && !paused) {
            highs += (double) (fall - rise);
            wholes += (double) (time - rise);
        }
        if (steady && (rise < 0 || ((paused || resumed) && cycles < FEWEST_CYCLES))) {
            start = time;
            blockStart = time;
            cycles = 0;
            highs = 0;
            wholes = 0;
        } else if (steady) {
            steady = !paused && extend(time);
        }
        cycle = rise < 0 ? 0 : time - rise;
        rise = time;
        rises++;
    }

    /** Lengthens the first steady stretch, by whole blocks once it has one. */
    private boolean extend(long time) {
        boolean endsBlock = ++cycles % RateWatch.BLOCK == 0;
        if (endsBlock
                && cycles > RateWatch.BLOCK
                && !rate().overlaps(Rate.of(RateWatch.BLOCK, time - blockStart, tick()))) {
            return false;
        }
        if (endsBlock || cycles < RateWatch.BLOCK) {
            steadyCycles = cycles;
            steadyTime = time - start;
        }
        blockStart = endsBlock ? time : blockStart;
        return cycles < 256 * RateWatch.BLOCK;
    }

    /** A clocked signal changes. */
    void change(long time) {
        if (cycle > 0 && time - rise < 2 * cycle) {
            double angle = 2 * Math.PI * (double) (time - rise) / (runs() ? rate().cycle() : cycle);
            cosines += Math.cos(angle);
            sines += Math.sin(angle);
            changes++;
        }
    }

    long rises() {
        return rises;
    }

    /** Whether it ran for long enough to have a rate. */
    boolean runs() {
        return steadyCycles >= 2;
    }

    /** Whether it was already running when the capture began. */
    boolean startsAtOnce() {
        return start <= 2 * rate().cycle();
    }

    boolean isCoarse() {
        return rate().cycle() < SAFE_SAMPLES * samplePeriod;
    }

    /** Whether it is coarse, unless it changes at every sample, as a generated clock may: that shows every pulse. */
    boolean mayMiscount() {
        return isCoarse()
                && Math.abs((double) steadyTime - 2 * samplePeriod * (double) steadyCycles) >= samplePeriod / 2;
    }

    Rate rate() {
        return Rate.of(steadyCycles, steadyTime, tick());
    }

    /** How far the time between two edges may be off, in picoseconds. */
    double tick() {
        return samplePeriod > 0 ? samplePeriod + 1 : (double) step;
    }

    /** Whether the rising edge is the one away from the changes. Of two that are as far, it is the one after them. */
    boolean samplesRising() {
        return knowsEdge() ? distance(0) > distance(duty()) : phase() >= duty();
    }

    boolean knowsEdge() {
        double doubt = Math.max(0.02, samplePeriod / 2 / rate().cycle());
        return changes > 0 && Math.abs(distance(0) - distance(duty())) > doubt;
    }

    /** Whether a change in the very sample of the sampling edge is taken to have come before it. */
    boolean changesLead() {
        return samplesRising() == (phase() >= duty());
    }

    /** Whether the changes fall all over the cycle, as they do when the clock is an alias of a faster one. */
    boolean isScattered() {
        return changes >= FEWEST_CYCLES && Math.hypot(cosines, sines) < 0.5 * (double) changes;
    }

    private double duty() {
        return wholes == 0 ? 0.5 : highs / wholes;
    }

    /** Where the changes fall, from 0 to 1 of a cycle after the rising edge. */
    private double phase() {
        return (Math.atan2(sines, cosines) / (2 * Math.PI) + 1) % 1;
    }

    private double distance(double edge) {
        double apart = Math.abs(phase() - edge);
        return Math.min(apart, 1 - apart);
    }
}
