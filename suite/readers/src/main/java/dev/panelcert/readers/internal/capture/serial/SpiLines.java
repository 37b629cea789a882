package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Bytes;

/**
 * Each line's bit in the levels, or 0 if the capture lacks it.
 *
 * @param twoWay whether the name of the data line says that the chip answers on it
 */
record SpiLines(long clock, long mosi, long miso, long select, long dc, boolean twoWay) {
    /** The line that a read's answer is taken from. */
    long answer() {
        return miso != 0 ? miso : mosi;
    }

    /** A host's own line that rests during a read is no answer: that came on a line which was not probed. */
    Bytes believed(Bytes answer) {
        boolean moves = false;
        for (int i = 0; i < answer.size(); i++) {
            moves |= answer.get(i) != answer.get(0) || answer.get(i) % 0xFF != 0;
        }
        return miso != 0 || twoWay || moves ? answer : Bytes.NONE;
    }
}
