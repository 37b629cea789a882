package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds the edges in raw samples. It compares eight bytes at a time, so an idle stretch costs little. */
final class Samples {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int unit;
    private final double period;
    private final EdgeSink sink;
    /** For each byte of a sample and each of its values, the levels that it stands for. */
    private final long[] levels;
    /** The wanted bits of one sample. */
    private final long mask;
    /** A sample times this is that sample in each place of a word. */
    private final long spread;

    private long count;
    private long last;

    Samples(int unit, int[] bits, double period, EdgeSink sink) {
        this.unit = unit;
        this.period = period;
        this.sink = sink;
        levels = new long[256 * unit];
        long wanted = 0;
        for (int i = 0; i < bits.length; i++) {
            wanted |= 1L << bits[i];
            for (int value = 0; value < 256; value++) {
                levels[bits[i] / 8 * 256 + value] |= (long) (value >> bits[i] % 8 & 1) << i;
            }
        }
        mask = wanted;
        long places = 0;
        for (int at = 0; at + unit <= Long.BYTES; at += unit) {
            places |= 1L << 8 * at;
        }
        spread = places;
    }

    /** Takes whole samples. The array has eight bytes to spare after them. */
    void scan(byte[] block, int length) {
        if (count == 0 && length > 0) {
            edge(block, 0);
        }
        int stride = Long.BYTES / unit * unit;
        int at = skip(block, 0, length, stride);
        while (at < length) {
            long differs = ((long) WORD.get(block, at) ^ last * spread) & mask * spread;
            int sample = Long.numberOfTrailingZeros(differs) / 8;
            at += unit == 1 ? sample : sample / unit * unit;
            if (at < length) {
                edge(block, at);
                at = skip(block, at + unit, length, stride);
            }
        }
        count += length / unit;
    }

    private int skip(byte[] block, int from, int length, int stride) {
        long same = last * spread;
        long watched = mask * spread;
        int at = from;
        while (at < length && (((long) WORD.get(block, at) ^ same) & watched) == 0) {
            at += stride;
        }
        return at;
    }

    private void edge(byte[] block, int at) {
        last = (long) WORD.get(block, at) & mask;
        long picked = 0;
        for (int i = 0; i < unit; i++) {
            picked |= levels[256 * i + (block[at + i] & 0xFF)];
        }
        sink.levels(SampleRate.time(count + (unit == 1 ? at : at / unit), period), picked);
    }

    void end() {
        sink.end(SampleRate.time(count, period));
    }
}
