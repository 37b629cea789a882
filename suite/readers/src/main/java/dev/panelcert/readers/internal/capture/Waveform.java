package dev.panelcert.readers.internal.capture;

import java.util.List;

/** Digital channels over time, from a file of any format. */
public interface Waveform {
    /** The channels' names. */
    List<String> channels();

    /** The time between samples in picoseconds, or 0 where times are exact, as in a simulation. */
    double samplePeriod();

    /** False if the edges were made up from decoded words, so that only the time of each word means anything. */
    default boolean showsEdges() {
        return true;
    }

    /** What the file's reader took for granted. Whole after a replay. */
    default List<String> assumptions() {
        return List.of();
    }

    /**
     * Streams the changes of up to 64 channels. It may be called more than once.
     *
     * @param wanted positions in {@link #channels()}; channel {@code wanted[i]} is bit {@code i} of the levels
     */
    void replay(int[] wanted, EdgeSink sink);
}
