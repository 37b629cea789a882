package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.readers.internal.capture.Extreme;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.readers.internal.capture.Wiring;
import dev.panelcert.spec.internal.Measurand;
import java.util.EnumMap;
import java.util.Map;

/** Measures every line of a source driver's control signals. */
final class RsdsDecoder extends Sampler implements Decoder {
    /** The clocks between repeats of a fault in the clock itself. */
    private static final int PACE = 1024;

    private final Log log;
    private final Wiring wiring;
    private final double samplePeriod;
    private final Rsds.Pins pins;
    private final double tick;
    private final boolean clocked;
    private final RateWatch rate;
    private final Margins margins;
    private final Extreme highs;
    private final Extreme lows;
    private final Map<Measurand, Extreme> extremes = new EnumMap<>(Measurand.class);

    private long clocks;
    /** The latches since the last start pulse. */
    private long latches;

    private long lastLine;
    private long latchRise = -1;
    private long latchRiseClock;
    private long latchFall = -1;
    private long startRise = -1;
    private long startRiseClock;
    private long polarityChange = -1;
    private long lastFall = -1;
    private long resumed = -1;
    private boolean awaitsClock;

    RsdsDecoder(Log log, Wiring wiring, Rsds.Pins pins, ClockSurvey survey) {
        super(pins.clock(), survey);
        this.log = log;
        this.wiring = wiring;
        samplePeriod = wiring.waveform().samplePeriod();
        this.pins = pins;
        tick = survey.tick();
        clocked = survey.runs() && !survey.mayMiscount() && !(samplePeriod > 0 && survey.isScattered());
        rate = new RateWatch(survey.rate(), tick);
        margins = new Margins(pins.starts(), of(Measurand.RSDS_START_SETUP), of(Measurand.RSDS_START_HOLD));
        highs = new Extreme(
                log, wiring, Measurand.RSDS_HIGH, PACE * survey.rate().cycle());
        lows = new Extreme(log, wiring, Measurand.RSDS_LOW, PACE * survey.rate().cycle());
        if (!clocked) {
            log.finding(
                    CaptureRule.UNCOUNTED,
                    0,
                    () -> "the clock, and times that count clocks, are not judged: "
                            + (survey.runs() ? "sample at 3 times that clock or more" : "it does not run"));
        }
        log.event(0, clocked ? bus() : new Event.Bus("rsds", Map.of()));
    }

    private Extreme of(Measurand measurand) {
        return extremes.computeIfAbsent(measurand, key -> new Extreme(log, wiring, key, 0));
    }

    /** The roundest rate is the limit itself wherever the range holds one, so no doubt becomes a finding. */
    private Event bus() {
        return new Event.Bus("rsds", Map.of("clock", rate.rate().roundest()));
    }

    @Override
    void edge(long time, boolean rises, long width) {
        if (clocked && width > 0) {
            (rises ? lows : highs).shortest(time, width);
        }
        if (clocked && awaitsClock && !rises && time > latchRise) {
            of(Measurand.RSDS_LATCH_SETUP).shortest(time, time - latchRise);
            awaitsClock = false;
        }
        lastFall = rises ? lastFall : time;
        doubtOrder();
    }

    /** In a simulation, a change at the very time of an edge follows it. Within one sample, either may have led. */
    private void doubtOrder() {
        if (awaitsClock && lastFall == latchRise && clocked && samplePeriod > 0) {
            of(Measurand.RSDS_LATCH_SETUP)
                    .range(latchRise, 0, 0, Math.rint(rate.rate().cycle() + tick) / 1e12);
            awaitsClock = false;
        }
    }

    @Override
    void sample(long time, long levels) {
        clocks++;
        if (clocked) {
            margins.sample(time);
            if (rate.cycle(time)) {
                log.event(time, bus());
            }
        }
    }

    @Override
    void pause(long from, long to) {
        rate.restart();
        resumed = to;
        if (clocked) {
            of(Measurand.RSDS_PAUSE).between(to, to - from);
        }
    }

    @Override
    void change(long time, long changed, long levels) {
        margins.change(time, changed, clocked ? lastSample() : -1);
        boolean latchMoves = (changed & pins.latch()) != 0;
        boolean latchIsHigh = (levels & pins.latch()) != 0;
        if (latchMoves && !latchIsHigh) {
            latchFall = time;
            if (latchRise >= 0) {
                of(Measurand.RSDS_LATCH_HIGH).shortest(time, time - latchRise);
            }
        }
        if ((changed & pins.polarity()) != 0) {
            polarityChange = time;
            if (latchIsHigh && !latchMoves) {
                // POL is to stand from before STB rises until after it falls.
                of(Measurand.RSDS_POL_HOLD).range(time, -1, 0, 0);
            } else if (latchFall >= 0) {
                of(Measurand.RSDS_POL_HOLD).shortest(time, time - latchFall);
            }
        }
        if (latchMoves && latchIsHigh) {
            latchRises(time);
        }
        if ((changed & pins.starts()) != 0) {
            start(time, changed & levels & pins.starts());
        }
    }

    private void latchRises(long time) {
        if (latches++ == 0) {
            inClocks(Measurand.RSDS_START_LATCH_CLOCKS, time, startRise, startRiseClock);
        }
        latchRise = time;
        latchRiseClock = clocks;
        awaitsClock = true;
        doubtOrder();
        if (polarityChange >= 0) {
            of(Measurand.RSDS_POL_SETUP).shortest(time, time - polarityChange);
        }
    }

    private void start(long time, long rising) {
        if (rising == 0) {
            inClocks(Measurand.RSDS_START_CLOCKS, time, startRise, startRiseClock);
            return;
        }
        inClocks(Measurand.RSDS_LATCH_START_CLOCKS, time, latchRise, latchRiseClock);
        if (startRise >= 0 && pins.latch() != 0 && Long.bitCount(pins.starts()) == 1) {
            // STB may go on through the vertical blanking, where no start pulse marks the lines.
            long line = time - startRise;
            double count = (double) (2 * line < 3 * lastLine ? latches : Math.min(1, latches));
            of(Measurand.RSDS_LATCH_COUNT).range(time, count, count, count);
            lastLine = line;
        }
        latches = 0;
        startRise = time;
        startRiseClock = clocks;
    }

    /** A time in clocks. The signals come from that clock, so where the count of its edges fits, the count is exact. */
    private void inClocks(Measurand measurand, long time, long from, long fromClock) {
        if (from < 0 || !clocked) {
            return;
        }
        double low = Math.max(0, (time - from - tick) * 1e-12 * rate.rate().low());
        double high = (time - from + tick) * 1e-12 * rate.rate().high();
        double count = (double) (clocks - fromClock);
        // What has to be clocked in gains nothing from time that passes while the clock stands still.
        boolean stalled = from == startRise
                && (resumed > from || time - lastEdge() > 2 * rate.rate().cycle());
        if (stalled || (count > 0 && count >= low && count <= high)) {
            of(measurand).range(time, count, count, count);
        } else {
            of(measurand).range(time, (low + high) / 2, Math.floor(low * 100) / 100, Math.ceil(high * 100) / 100);
        }
    }

    @Override
    public void end(long time) {
        if (startRise < 0) {
            log.assume("there is no start pulse, so its times are not judged");
        }
        if (latchRise < 0) {
            log.assume("there is no STB pulse, so its times are not judged");
        }
        if (polarityChange < 0) {
            log.assume("POL does not change, so its times are not judged");
        }
    }
}
