package dev.panelcert.readers.internal.capture;

/** Takes the levels of some channels at the start, and then whenever any of them changes. */
public interface EdgeSink {
    /** The first call gives the levels at the start, and is no edge. Times are in picoseconds, from 0, and rise. */
    void levels(long time, long levels);

    /** The capture ends, perhaps in the middle of a frame. */
    void end(long time);
}
