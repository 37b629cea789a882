package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;

/** Draws edges for words that an analyser has decoded, a picosecond apart, so that one decoder reads both. */
final class Sketch {
    private final int[] wanted;
    private final EdgeSink sink;
    private long levels;
    private long now = -1;

    Sketch(int[] wanted, EdgeSink sink, long first) {
        this.wanted = wanted;
        this.sink = sink;
        draw(first);
    }

    /** The next change comes at this time, or as soon after as it can. */
    void at(long time) {
        now = Math.max(now, time - 1);
    }

    boolean is(int channel) {
        return (levels >>> channel & 1) != 0;
    }

    void set(int channel, boolean high) {
        draw(high ? levels | 1L << channel : levels & ~(1L << channel));
    }

    /** Sets all channels at once. */
    void draw(long all) {
        levels = all;
        long picked = 0;
        for (int bit = 0; bit < wanted.length; bit++) {
            picked |= (all >>> wanted[bit] & 1) << bit;
        }
        sink.levels(++now, picked);
    }

    void end() {
        sink.end(now + 1);
    }
}
