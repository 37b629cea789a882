package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.readers.internal.capture.Extreme;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.readers.internal.capture.Wiring;
import dev.panelcert.spec.internal.Measurand;

/** Measures a parallel video signal: its modes, its clock's shape and pauses, and setup and hold times. */
final class RgbDecoder extends Sampler implements Decoder {
    /** A capture may run on for a moment after its clock, by a line or this many cycles. */
    private static final int LAST_CYCLES = 64;

    /** Where a cycle has fewer samples than this, so many at one level hide a pulse of the other. */
    private static final double SLIP_SAMPLES = ClockSurvey.SAFE_SAMPLES;

    private final Log log;
    private final Wiring wiring;
    private final double samplePeriod;
    private final Modes modes;
    private final Raster raster;
    private final RateWatch rate;
    private final Margins[] margins;
    private final Extreme highs;
    private final Extreme lows;
    private final Extreme duty;
    private final double grace;
    private final boolean startsAtOnce;
    private final long slip;
    private long high;
    private long lastHigh;
    private long lastLow;
    private boolean dutyMatters;
    private boolean unsampled;

    RgbDecoder(Log log, Wiring wiring, Probes probes, Survey survey, Modes modes) {
        super(probes.clock(), survey.clock);
        this.log = log;
        this.wiring = wiring;
        samplePeriod = wiring.waveform().samplePeriod();
        grace = (survey.line() > LAST_CYCLES ? survey.line() : LAST_CYCLES)
                * survey.clock.rate().cycle();
        slip = survey.clock.isCoarse() ? (long) (SLIP_SAMPLES * samplePeriod) : Long.MAX_VALUE;
        startsAtOnce = survey.clock.startsAtOnce();
        this.modes = modes;
        raster = new Raster(probes, survey, modes);
        rate = new RateWatch(survey.clock.rate(), survey.clock.tick());
        margins = new Margins[] {
            new Margins(
                    probes.hsync() | probes.vsync(),
                    extreme(Measurand.VIDEO_SYNC_SETUP),
                    extreme(Measurand.VIDEO_SYNC_HOLD)),
            new Margins(probes.de(), extreme(Measurand.VIDEO_DE_SETUP), extreme(Measurand.VIDEO_DE_HOLD)),
            new Margins(probes.data(), extreme(Measurand.VIDEO_DATA_SETUP), extreme(Measurand.VIDEO_DATA_HOLD))
        };
        highs = extreme(Measurand.VIDEO_HIGH);
        lows = extreme(Measurand.VIDEO_LOW);
        duty = extreme(Measurand.VIDEO_DUTY);
    }

    private Extreme extreme(Measurand measurand) {
        return new Extreme(log, wiring, measurand, grace);
    }

    @Override
    void edge(long time, boolean rises, long width) {
        if (width == 0 || width > slip) {
            irregular(time, width);
            return;
        }
        (rises ? lows : highs).shortest(time, width);
        if (rises && high > 0 && (dutyMatters || high != lastHigh || width != lastLow)) {
            shape(time, width);
        }
        high = rises ? 0 : width;
    }

    private void irregular(long time, long width) {
        high = 0;
        if (lastEdge() < 0) {
            modes.flush(time);
        } else if (width > 0) {
            log.finding(
                    CaptureRule.UNCOUNTED,
                    time,
                    () -> "a line is not judged, as the capture may have missed a pulse of the pixel clock;"
                            + " sample at 3 times that clock or more");
            raster.interrupt(time);
            rate.restart();
        }
    }

    private void shape(long time, long low) {
        lastHigh = high;
        lastLow = low;
        double cycle = (double) (high + low);
        dutyMatters = duty.heeds(high / cycle);
        if (dutyMatters) {
            double least = Math.max(0, high - samplePeriod) / (cycle + samplePeriod);
            double most = Math.min(1, (high + samplePeriod) / Math.max(1, cycle - samplePeriod));
            duty.range(time, high / cycle, Math.floor(least * 1e4 + 1e-6) / 1e4, Math.ceil(most * 1e4 - 1e-6) / 1e4);
        }
    }

    @Override
    void begin(long time) {
        if (startsAtOnce) {
            // A clock that runs at the start was there before any pin took its first level.
            modes.flush(time);
        }
    }

    @Override
    void change(long time, long changed, long levels) {
        for (Margins each : margins) {
            each.change(time, changed, lastSample());
        }
        unsampled = true;
    }

    @Override
    void sample(long time, long levels) {
        if (unsampled) {
            for (Margins each : margins) {
                each.sample(time);
            }
            unsampled = false;
        }
        if (rate.cycle(time)) {
            modes.rate(rate.rate());
        }
        raster.sample(time, levels);
    }

    @Override
    void pause(long from, long to) {
        raster.interrupt(from);
        rate.restart();
        stop(log, wiring, from, to);
        log.event(to, new Event.Video(true));
    }

    /** The clock stands still between these times. */
    static void stop(Log log, Wiring wiring, long from, long to) {
        new Extreme(log, wiring, Measurand.VIDEO_PAUSE, 0).between(from, to - from);
        log.event(from, new Event.Video(false));
    }

    @Override
    public long pendingSince() {
        return lastEdge() < 0 ? Long.MAX_VALUE : Math.min(lastEdge(), raster.openSince());
    }

    @Override
    public void end(long time) {
        raster.interrupt(lastEdge());
        log.assume(modes.extent());
        if (time - lastEdge() > grace) {
            stop(log, wiring, lastEdge(), time);
        }
    }
}
