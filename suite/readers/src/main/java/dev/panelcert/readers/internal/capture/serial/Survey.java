package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.readers.internal.capture.Wiring;

/** What the start of a capture says of its serial bus: the kind, the sampling edge, and where the first word begins. */
final class Survey implements Wiring.Peek {
    private static final int ENOUGH_EDGES = 4_000;
    private static final int MOST_EDGES = 1_000_000;
    private static final int PAUSE = 8;

    private final SpiLines lines;
    private long before;
    private boolean started;
    private long edges;
    private long lastEdge = -1;
    private long firstEdge = -1;
    private long lastChange = -1;
    /** Data changes by the clock's level after the nearest edge. */
    private final long[] launches = new long[2];
    /** Data changes by the clock's level while they happened. */
    private final long[] phases = new long[2];
    /** The edges of this frame by the level that they lead to. */
    private final long[] frame = new long[2];

    private int rest;
    private boolean changedInLastPhase;
    private boolean changesAtRest;
    private boolean changesInLastPhase;
    private boolean inFirstFrame;
    private long[] firstFrame = {0, 0};
    private long[] beforePause = {0, 0};
    private long longestPhase;
    private long shortestPhase = Long.MAX_VALUE;
    private long sinceStart = -1;
    private int i2cFrames;
    private int otherFrames;
    private int frames;
    private int nines;
    private int eights;
    private int sixteens;
    private boolean selectMoves;

    Survey(SpiLines lines) {
        this.lines = lines;
    }

    @Override
    public boolean levels(long time, long levels) {
        long changed = started ? levels ^ before : 0;
        boolean selected = (levels & lines.select()) == 0;
        int clock = (levels & lines.clock()) == 0 ? 0 : 1;
        inFirstFrame |= !started && selected;
        started = true;
        before = levels;
        if ((changed & lines.select()) != 0) {
            selectMoves = true;
            if (!selected) {
                endFrame();
            }
        }
        watchForI2c(changed, levels, clock);
        if ((changed & lines.clock()) != 0 && selected) {
            edge(time, clock);
        }
        if ((changed & lines.mosi()) != 0) {
            lastChange = time;
            changesAtRest |= lastEdge < 0 && edges > 0;
        }
        return edges < (frames == 0 ? MOST_EDGES : ENOUGH_EDGES) && i2cFrames < 20;
    }

    private void edge(long time, int clock) {
        edges++;
        firstEdge = firstEdge < 0 ? time : firstEdge;
        changedInLastPhase = lastEdge >= 0 && lastChange >= lastEdge;
        if (lastEdge < 0) {
            rest = 1 - clock;
        } else {
            long phase = time - lastEdge;
            // A change in a pause between words belongs to neither edge.
            if (changedInLastPhase && (lastChange == lastEdge || phase / PAUSE <= shortestPhase)) {
                phases[1 - clock]++;
                launches[3 * (time - lastChange) < phase ? clock : 1 - clock]++;
            }
            shortestPhase = Math.min(shortestPhase, phase);
            if (inFirstFrame && phase > longestPhase) {
                longestPhase = phase;
                beforePause = frame.clone();
            }
        }
        frame[clock]++;
        lastEdge = time;
    }

    private void endFrame() {
        long bits = Math.max(frame[0], frame[1]);
        if (inFirstFrame) {
            firstFrame = frame.clone();
        }
        if (bits > 0 && (!inFirstFrame || !startsBusy())) {
            frames++;
            nines += bits % 9 == 0 ? 1 : 0;
            eights += bits % 8 == 0 ? 1 : 0;
            sixteens += bits == 16 ? 1 : 0;
            changesInLastPhase |= changedInLastPhase;
        }
        inFirstFrame = false;
        frame[0] = 0;
        frame[1] = 0;
        lastEdge = -1;
    }

    /** From one start or stop to the next, I2C has nine clocks a byte and one more. */
    private void watchForI2c(long changed, long levels, int clock) {
        if ((changed & lines.clock()) != 0) {
            sinceStart += sinceStart >= 0 ? clock : 0;
        } else if ((changed & lines.mosi()) != 0 && clock == 1) {
            if (sinceStart > 1 && sinceStart % 9 == 1) {
                i2cFrames++;
            } else if (sinceStart > 0) {
                otherFrames++;
            }
            sinceStart = (levels & lines.mosi()) == 0 ? 0 : -1;
        }
    }

    boolean looksLikeI2c() {
        return frames == 0 && i2cFrames > otherFrames;
    }

    /** Whether chip select marks frames, and is not absent or tied low. */
    boolean isFramed() {
        return selectMoves;
    }

    /** Above 0 if more frames fit 9-bit words than bytes, and below 0 if fewer do. */
    int ninesOverEights() {
        long bits = edges < MOST_EDGES ? Math.max(frame[0], frame[1]) : 0;
        return frames > 0 ? nines - eights : (bits % 9 == 0 ? 1 : 0) - (bits % 8 == 0 ? 1 : 0);
    }

    boolean hasOnlySixteens() {
        return sixteens == frames;
    }

    /** The edge away from the data changes. */
    boolean samplesRising() {
        // A host that sets each bit late, just before the trailing edge, has no bit ready for the leading one.
        if (phases[1 - rest] > phases[rest] && changesInLastPhase && !changesAtRest) {
            return rest == 1;
        }
        return launches[0] >= launches[1];
    }

    /** The time of the first clock edge, or -1 if no change of the data shows which edge the host samples on. */
    long firstTellingEdge() {
        return launches[0] == launches[1] ? -1 : firstEdge;
    }

    /** Whether the clock was running, or may have been, when the capture began. */
    boolean startsBusy() {
        return firstEdge >= 0 && firstEdge / PAUSE <= shortestPhase;
    }

    /** How many bits of a frame that was open at the start come before its first whole word. */
    int strayBits(int width) {
        int edge = samplesRising() ? 1 : 0;
        if (!startsBusy()) {
            return 0;
        }
        if (inFirstFrame) {
            return longestPhase / PAUSE > shortestPhase ? (int) (beforePause[edge] % width) : 0;
        }
        return (int) (firstFrame[edge] % width);
    }
}
