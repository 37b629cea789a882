package dev.panelcert.readers.internal.capture;

import java.util.Arrays;
import java.util.List;

/** A waveform that is built in memory, for tests, properties and benchmarks. Every channel starts low. */
public final class Recording implements Waveform {
    private final List<String> channels;
    private final double samplePeriod;
    private long[] times = new long[64];
    private long[] levels = new long[64];
    private int last;
    private long now;

    /** Up to 64 channels. With a sample period, in picoseconds, a change shows at the next sample; 0 is exact. */
    public Recording(double samplePeriod, String... channels) {
        this.channels = List.of(channels);
        this.samplePeriod = samplePeriod;
    }

    /** Sets a channel, now. */
    public Recording set(String channel, boolean high) {
        int at = channels.indexOf(channel);
        if (at < 0) {
            throw new IllegalArgumentException("no channel is named " + channel);
        }
        return set(high ? levels[last] | 1L << at : levels[last] & ~(1L << at));
    }

    /** Sets every channel, now. The first is bit 0. */
    public Recording set(long all) {
        long time = sampled(now);
        if (all != levels[last] && time > times[last]) {
            if (++last == times.length) {
                times = Arrays.copyOf(times, 2 * last);
                levels = Arrays.copyOf(levels, 2 * last);
            }
            times[last] = time;
        }
        levels[last] = all;
        return this;
    }

    /** Lets time pass. */
    public Recording pass(long picoseconds) {
        now += picoseconds;
        return this;
    }

    /** The time so far, in picoseconds. */
    public long now() {
        return now;
    }

    /** What an analyser that ran only between these times would have recorded. */
    public Recording window(long from, long to) {
        Recording part = new Recording(samplePeriod, channels.toArray(String[]::new));
        for (int i = 0; i <= last && times[i] <= to; i++) {
            part.now = Math.max(0, times[i] - from);
            part.set(levels[i]);
        }
        part.now = to - from;
        return part;
    }

    private long sampled(long time) {
        return samplePeriod == 0 ? time : Math.round(Math.ceil(time / samplePeriod - 1e-6) * samplePeriod);
    }

    @Override
    public List<String> channels() {
        return channels;
    }

    @Override
    public double samplePeriod() {
        return samplePeriod;
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        long before = 0;
        for (int i = 0; i <= last; i++) {
            long picked = 0;
            for (int bit = 0; bit < wanted.length; bit++) {
                picked |= (levels[i] >>> wanted[bit] & 1) << bit;
            }
            if (i == 0 || picked != before) {
                sink.levels(times[i], picked);
            }
            before = picked;
        }
        sink.end(sampled(now));
    }
}
