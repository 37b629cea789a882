package dev.panelcert.readers.internal.capture;

import java.util.List;

/** Digital channels over time, from a file of any format. */
public interface Waveform {
    /** The channels' names. */
    List<String> channels();

    /** The time between samples in picoseconds, or 0 where times are exact, as in a simulation. */
    double samplePeriod();

    /**
     * Streams the changes of up to 64 channels. It may be called more than once.
     *
     * @param wanted positions in {@link #channels()}; channel {@code wanted[i]} is bit {@code i} of the levels
     */
    void replay(int[] wanted, EdgeSink sink);
}
