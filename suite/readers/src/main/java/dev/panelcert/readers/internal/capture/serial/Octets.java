package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Bytes;
import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.readers.internal.capture.Log;
import java.util.Arrays;

/** The bytes of one transfer, up to a size that holds a whole picture and keeps memory flat. */
final class Octets {
    private static final int MOST = 4 << 20;

    private final Log log;
    private byte[] bytes = new byte[64];
    private int size;
    private boolean full;

    Octets(Log log) {
        this.log = log;
    }

    void add(long time, int value) {
        if (size == MOST) {
            if (!full) {
                log.finding(CaptureRule.LONG_FRAME, time, () -> "a transfer is over 4 MB long; the rest is not read");
            }
            full = true;
            return;
        }
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) value;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return bytes[index] & 0xFF;
    }

    Bytes from(int index) {
        return index >= size ? Bytes.NONE : Bytes.copyOf(bytes, index, size);
    }

    void clear() {
        size = 0;
        full = false;
    }
}
