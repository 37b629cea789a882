package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.readers.internal.capture.Extreme;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.spec.internal.Measurand;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Measures every line of a source driver's control signals. */
final class RsdsDecoder extends Sampler implements Decoder {
    private final Log log;
    private final double samplePeriod;
    private final Rsds.Pins pins;
    private final double tick;
    private final boolean clocked;
    private final RateWatch rate;
    private final Margins margins;
    private final Extreme highs;
    private final Extreme lows;
    private final Map<Measurand, Extreme> extremes = new EnumMap<>(Measurand.class);
    /** For each start pulse pin, how many latches there had been when it last rose. */
    private final Map<Long, Long> latchesAtStart = new LinkedHashMap<>();

    private long clocks;
    private long latches;
    private long latchRise = -1;
    private long latchRiseClock;
    private long latchFall = -1;
    private long startRise = -1;
    private long startRiseClock;
    private long polarityChange = -1;
    private boolean awaitsClock;

    RsdsDecoder(Log log, double samplePeriod, Rsds.Pins pins, ClockSurvey survey) {
        super(pins.clock(), survey);
        this.log = log;
        this.samplePeriod = samplePeriod;
        this.pins = pins;
        tick = survey.tick();
        clocked = survey.runs() && !(samplePeriod > 0 && survey.isScattered());
        rate = new RateWatch(survey.rate(), tick);
        margins = new Margins(pins.starts(), of(Measurand.RSDS_START_SETUP), of(Measurand.RSDS_START_HOLD));
        highs = of(Measurand.RSDS_HIGH);
        lows = of(Measurand.RSDS_LOW);
        if (!clocked) {
            log.assume("the clock, and times that count clocks, are not judged: it does not run, or is sampled too slowly");
        }
        log.event(0, clocked ? bus() : new Event.Bus("rsds", Map.of()));
    }

    private Extreme of(Measurand measurand) {
        return extremes.computeIfAbsent(measurand, key -> new Extreme(log, key, samplePeriod));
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
    }

    @Override
    void change(long time, long changed, long levels) {
        margins.change(time, changed);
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
        latches++;
        latchRise = time;
        latchRiseClock = clocks;
        awaitsClock = true;
        if (polarityChange >= 0) {
            of(Measurand.RSDS_POL_SETUP).shortest(time, time - polarityChange);
        }
    }

    private void start(long time, long rising) {
        if (rising == 0) {
            inClocks(Measurand.RSDS_START_CLOCKS, time, startRise, startRiseClock);
            startRise = -1;
            return;
        }
        startRise = time;
        startRiseClock = clocks;
        inClocks(Measurand.RSDS_LATCH_START_CLOCKS, time, latchRise, latchRiseClock);
        Long before = latchesAtStart.put(rising, latches);
        if (before != null && pins.latch() != 0) {
            double count = (double) (latches - before);
            of(Measurand.RSDS_LATCH_COUNT).range(time, count, count, count);
        }
    }

    /** A time in clocks. The signals come from that clock, so where the count of its edges fits, the count is exact. */
    private void inClocks(Measurand measurand, long time, long from, long fromClock) {
        if (from < 0 || !clocked) {
            return;
        }
        double low = Math.max(0, (time - from - tick) * 1e-12 * rate.rate().low());
        double high = (time - from + tick) * 1e-12 * rate.rate().high();
        double count = (double) (clocks - fromClock);
        if (count > 0 && count >= low && count <= high) {
            of(measurand).range(time, count, count, count);
        } else {
            of(measurand).range(time, (low + high) / 2, Math.floor(low * 100) / 100, Math.ceil(high * 100) / 100);
        }
    }

    @Override
    public void end(long time) {}
}
