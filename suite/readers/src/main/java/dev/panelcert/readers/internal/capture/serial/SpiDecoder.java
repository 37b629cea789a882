package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.spec.internal.Measurand;

/** The edges of an SPI bus: it samples the bits, and measures the times between the edges of a frame. */
final class SpiDecoder implements Decoder {
    private final SpiFrames frames;
    private final long clock;
    private final long mosi;
    private final long select;
    private final boolean rising;
    private final Gauge writeHigh;
    private final Gauge writeLow;
    private final Gauge readHigh;
    private final Gauge readLow;
    private final Gauge setup;
    private final Gauge hold;
    private final Gauge selectSetup;
    private final Gauge selectHold;
    private final Gauge selectHigh;
    private boolean started;
    private long before;
    private long now;
    private int stray;
    private boolean strayClocks;
    // The times of the last edges, each -1 while there is none to measure from.
    private long selected = -1;
    private long deselected = -1;
    private long clocked = -1;
    private long sampled = -1;
    private long changed = -1;
    /** Whether the bit that was sampled last came from the chip. */
    private boolean answered;

    SpiDecoder(SpiFrames frames) {
        this.frames = frames;
        clock = frames.lines.clock();
        mosi = frames.lines.mosi();
        select = frames.lines.select();
        rising = frames.survey.samplesRising();
        stray = frames.survey.strayBits(frames.width);
        Link link = frames.link;
        writeHigh = link.gauge(Measurand.SPI_WRITE_HIGH);
        writeLow = link.gauge(Measurand.SPI_WRITE_LOW);
        readHigh = link.gauge(Measurand.SPI_READ_HIGH);
        readLow = link.gauge(Measurand.SPI_READ_LOW);
        setup = link.gauge(Measurand.SPI_SETUP);
        hold = link.gauge(Measurand.SPI_HOLD);
        selectSetup = link.gauge(Measurand.SPI_CS_SETUP);
        selectHold = link.gauge(Measurand.SPI_CS_HOLD);
        selectHigh = link.gauge(Measurand.SPI_CS_HIGH);
        if (stray > 0) {
            frames.cut(0, "starts");
        }
    }

    @Override
    public void levels(long time, long levels) {
        long moved = started ? levels ^ before : 0;
        started = true;
        before = levels;
        now = time;
        boolean active = (levels & select) == 0;
        if ((moved & select) != 0 && active) {
            selectHigh.take(deselected, time);
            selected = time;
        }
        if ((moved & mosi) != 0) {
            changed = time;
            // After the last bit of a read command, the change may be the chip's.
            if (!answered && !frames.reading) {
                hold.take(sampled, time);
            }
        }
        if ((moved & clock) != 0) {
            // A slow analyser can show the last edge of a word in the same sample as the end of its frame.
            if (active || ((moved & select) != 0 && frames.bits == frames.width - 1)) {
                edge(time, levels);
            } else {
                strayClocks = true;
            }
        }
        if ((moved & select) != 0 && !active) {
            selectHold.take(sampled, time);
            frames.deselect(time, selected >= 0);
            deselected = time;
            clocked = -1;
            sampled = -1;
            answered = false;
        }
    }

    private void edge(long time, long levels) {
        boolean high = (levels & clock) != 0;
        (high ? (answered ? readLow : writeLow) : (answered ? readHigh : writeHigh)).take(clocked, time);
        clocked = time;
        if (high != rising) {
            return;
        }
        if (sampled < 0) {
            selectSetup.take(selected, time);
        }
        (answered ? frames.readCycle : frames.writeCycle).take(sampled, time);
        answered = frames.reading;
        if (!answered) {
            setup.take(changed, time);
        }
        sampled = time;
        if (stray > 0) {
            stray--;
        } else {
            frames.bit(time, levels);
        }
    }

    @Override
    public long pendingSince() {
        return frames.pendingSince();
    }

    @Override
    public void hurry() {
        frames.end(now, (before & select) == 0);
    }

    @Override
    public void end(long time) {
        frames.end(time, (before & select) == 0);
        frames.link.report();
        if (strayClocks) {
            frames.link.log.assume("clock edges while chip select is high are not for this chip");
        }
    }
}
