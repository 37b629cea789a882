package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import java.util.Arrays;

/** Finds the edges in raw samples. It leaps over an idle stretch with a vectorised compare. */
final class Samples {
    /** A leap costs about as much as this many steps. */
    private static final int IDLE = 12;

    private final int unit;
    private final double period;
    private final EdgeSink sink;
    /** For each byte of a sample and each of its values, the levels that it stands for. */
    private final long[] levels;

    private long count;
    private long last;

    Samples(int unit, int[] bits, double period, EdgeSink sink) {
        this.unit = unit;
        this.period = period;
        this.sink = sink;
        levels = new long[256 * unit];
        for (int i = 0; i < bits.length; i++) {
            for (int value = 0; value < 256; value++) {
                levels[bits[i] / 8 * 256 + value] |= (long) (value >> bits[i] % 8 & 1) << i;
            }
        }
    }

    /** Takes whole samples. */
    void scan(byte[] block, int length) {
        int samples = length / unit;
        int quiet = 0;
        for (int sample = 0; sample < samples; sample++) {
            int at = sample * unit;
            long now = levels[block[at] & 0xFF];
            for (int i = 1; i < unit; i++) {
                now |= levels[256 * i + (block[at + i] & 0xFF)];
            }
            if (now != last || count + sample == 0) {
                last = now;
                quiet = 0;
                sink.levels(SampleRate.time(count + sample, period), now);
            } else if (++quiet == IDLE) {
                // Each sample is compared with the next.
                int same = Arrays.mismatch(block, at, length - unit, block, at + unit, length);
                sample = same < 0 ? samples : sample + same / unit;
                quiet = 0;
            }
        }
        count += samples;
    }

    void end() {
        sink.end(SampleRate.time(count, period));
    }
}
