package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.readers.internal.capture.Wiring;
import java.util.List;

/** A first look at a video signal, for what must be known before it can be counted: which pins move, and how. */
final class Survey implements Wiring.Peek {
    private static final int ENOUGH_FRAME_EDGES = 6;
    private static final int ENOUGH_LINE_EDGES = 8000;
    /** No datasheet here has a sync pulse this long. */
    private static final int LONGEST_PULSE = 128;

    final ClockSurvey clock;

    private final Probes probes;
    private final Runs hsync;
    private final Runs vsync;
    private final Runs de;
    private final List<Runs> controls;
    private final Votes deAtRise = new Votes();
    private final Votes deAtFall = new Votes();
    private boolean started;
    private long before;

    private Survey(Probes probes, double samplePeriod) {
        this.probes = probes;
        clock = new ClockSurvey(samplePeriod);
        hsync = new Runs(probes.hsync());
        vsync = new Runs(probes.vsync());
        de = new Runs(probes.de());
        controls = List.of(hsync, vsync, de);
    }

    static Survey of(Wiring wiring, Probes probes) {
        Survey survey = new Survey(probes, wiring.waveform().samplePeriod());
        wiring.peek(survey);
        survey.controls.forEach(runs -> runs.end(survey.clock.rises()));
        return survey;
    }

    @Override
    public boolean levels(long time, long levels) {
        long changed = started ? levels ^ before : 0;
        if (!started) {
            controls.forEach(runs -> runs.start(levels));
        }
        started = true;
        before = levels;
        if ((changed & probes.clock()) != 0) {
            clock.edge(time, (levels & probes.clock()) != 0);
        }
        if ((changed & probes.controls()) == 0) {
            return true;
        }
        clock.change(time);
        if ((changed & probes.hsync()) != 0 && de.edges() > 0) {
            ((levels & probes.hsync()) != 0 ? deAtRise : deAtFall).add((levels & probes.de()) == 0 ? 0 : 1);
        }
        boolean waiting = !clock.runs();
        for (Runs runs : controls) {
            if ((changed & runs.mask) != 0) {
                runs.toggle(clock.rises());
            }
            waiting |= runs.mask != 0 && runs.edges() < 3;
        }
        return waiting
                || (vsync.edges() < ENOUGH_FRAME_EDGES && Math.max(hsync.edges(), de.edges()) < ENOUGH_LINE_EDGES);
    }

    /** Whether HSYNC, VSYNC or DE ever changes. */
    boolean moves() {
        return hsync.edges() + vsync.edges() + de.edges() > 0;
    }

    /** Whether the signals go on for some pulses while the clock has next to none. */
    boolean leavesClockBehind() {
        return Math.max(hsync.edges(), de.edges()) > 4 * (clock.rises() + 1);
    }

    boolean outrunsClock() {
        return hsync.outrunsClock() || de.outrunsClock();
    }

    /** The usual clocks in a line, give or take one, or NaN. */
    double line() {
        return hpol() >= 0 ? hsync.period() : de.period();
    }

    /** The active level of HSYNC, or -1 where it does not pulse. */
    int hpol() {
        return hsync.pulse(LONGEST_PULSE);
    }

    int vpol() {
        return vsync.pulse(LONGEST_PULSE * line());
    }

    /** DE is idle as a line's sync pulse begins. */
    int depol() {
        double idle = hpol() < 0 ? Double.NaN : (hpol() == 1 ? deAtRise : deAtFall).winner();
        return Double.isNaN(idle) ? de.enable() : 1 - (int) idle;
    }
}
