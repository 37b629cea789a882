package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.readers.internal.capture.Extreme;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.spec.internal.Measurand;

/** Measures a parallel video signal: its modes, its clock's shape and pauses, and setup and hold times. */
final class RgbDecoder extends Sampler implements Decoder {
    /** A capture may run on for a moment after its clock, by a line or this many cycles. */
    private static final int LAST_CYCLES = 64;

    private final Log log;
    private final double samplePeriod;
    private final Modes modes;
    private final Raster raster;
    private final RateWatch rate;
    private final Margins[] margins;
    private final Extreme highs;
    private final Extreme lows;
    private final Extreme duty;
    private final double grace;
    private long high;

    RgbDecoder(Log log, double samplePeriod, Probes probes, Survey survey, Modes modes) {
        super(probes.clock(), survey.clock);
        this.log = log;
        this.samplePeriod = samplePeriod;
        this.modes = modes;
        raster = new Raster(probes, survey, modes);
        rate = new RateWatch(survey.clock.rate(), survey.clock.tick());
        margins = new Margins[] {
            new Margins(probes.hsync() | probes.vsync(), extreme(Measurand.VIDEO_SYNC_SETUP), extreme(Measurand.VIDEO_SYNC_HOLD)),
            new Margins(probes.de(), extreme(Measurand.VIDEO_DE_SETUP), extreme(Measurand.VIDEO_DE_HOLD)),
            new Margins(probes.data(), extreme(Measurand.VIDEO_DATA_SETUP), extreme(Measurand.VIDEO_DATA_HOLD))
        };
        highs = extreme(Measurand.VIDEO_HIGH);
        lows = extreme(Measurand.VIDEO_LOW);
        duty = extreme(Measurand.VIDEO_DUTY);
        grace = (survey.line() > LAST_CYCLES ? survey.line() : LAST_CYCLES) * survey.clock.rate().cycle();
    }

    private Extreme extreme(Measurand measurand) {
        return new Extreme(log, measurand, samplePeriod);
    }

    @Override
    void edge(long time, boolean rises, long width) {
        if (lastEdge() < 0) {
            modes.flush(time);
        }
        if (width > 0) {
            (rises ? lows : highs).shortest(time, width);
        }
        if (rises && width > 0 && high > 0) {
            double cycle = (double) (high + width);
            if (duty.isNews(high / cycle)) {
                double least = Math.max(0, high - samplePeriod) / (cycle + samplePeriod);
                double most = Math.min(1, (high + samplePeriod) / Math.max(1, cycle - samplePeriod));
                duty.range(time, high / cycle, Math.floor(least * 1e4 + 1e-6) / 1e4, Math.ceil(most * 1e4 - 1e-6) / 1e4);
            }
        }
        high = rises ? 0 : width;
    }

    @Override
    void change(long time, long changed, long levels) {
        for (Margins each : margins) {
            each.change(time, changed);
        }
    }

    @Override
    void sample(long time, long levels) {
        for (Margins each : margins) {
            each.sample(time);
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
        stop(log, from, to, samplePeriod);
        log.event(to, new Event.Video(true));
    }

    /** The clock stands still between these times. */
    static void stop(Log log, long from, long to, double samplePeriod) {
        new Extreme(log, Measurand.VIDEO_PAUSE, samplePeriod).between(from, to - from);
        log.event(from, new Event.Video(false));
    }

    @Override
    public long pendingSince() {
        return lastEdge() < 0 ? Long.MAX_VALUE : Math.min(lastEdge(), raster.openSince());
    }

    @Override
    public void end(long time) {
        raster.interrupt(lastEdge());
        if (time - lastEdge() > grace) {
            stop(log, lastEdge(), time, samplePeriod);
        }
    }
}
