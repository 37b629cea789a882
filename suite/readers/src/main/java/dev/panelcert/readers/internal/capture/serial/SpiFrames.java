package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.spec.internal.Measurand;

/** Gathers the bits of an SPI bus into words, and leaves their meaning to a subclass. */
abstract class SpiFrames {
    final Link link;
    final SpiLines lines;
    final Survey survey;
    final int width;
    final Gauge writeCycle;
    final Gauge readCycle;
    final Octets data;
    /** When the transfer that is being gathered began, or {@code Long.MAX_VALUE}. */
    long since = Long.MAX_VALUE;
    /** Whether the chip drives the next bit. */
    boolean reading;

    int word;
    int bits;
    long wordStart;

    SpiFrames(Link link, SpiLines lines, Survey survey, int width) {
        this.link = link;
        this.lines = lines;
        this.survey = survey;
        this.width = width;
        writeCycle = link.gauge(Measurand.SPI_WRITE_CYCLE);
        readCycle = link.gauge(Measurand.SPI_READ_CYCLE);
        data = new Octets(link.log);
    }

    /** The levels at a sampling edge. */
    abstract void bit(long time, long levels);

    /** Chip select rises. {@code whole} is false if it fell before the capture began. */
    abstract void deselect(long time, boolean whole);

    /** Gives what it holds, as nothing more will come or can be waited for. */
    abstract void end(long time, boolean selected);

    /** Adds a bit to the word, and says whether that is now whole. */
    final boolean shift(long time, boolean high) {
        if (bits == 0) {
            wordStart = time;
            word = 0;
        }
        word = word << 1 | (high ? 1 : 0);
        if (++bits < width) {
            return false;
        }
        bits = 0;
        (reading ? readCycle : writeCycle).takeMean(wordStart, time, width - 1);
        return true;
    }

    final void broken(long time, int count, String outcome) {
        link.log.finding(
                CaptureRule.BROKEN_WORD,
                time,
                () -> "chip select rose " + count + (count == 1 ? " bit" : " bits") + " into a word of " + link.kind
                        + ", so " + outcome);
    }

    final void cut(long time, String where) {
        link.log.finding(
                CaptureRule.CUT, time, () -> "the capture " + where + " inside a transfer, which is not judged");
    }

    final long pendingSince() {
        return bits > 0 ? Math.min(since, wordStart) : since;
    }
}
