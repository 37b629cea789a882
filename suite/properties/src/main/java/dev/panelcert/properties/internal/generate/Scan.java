package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import java.util.List;

/**
 * The waveform of a video mode, made as it is replayed, so that it may be of any length. Line 0 opens a frame with its
 * sync pulse, and the signals change on the edge that does not sample them. The mode must have every key but bpp.
 *
 * @param lag the part of a cycle by which the signals follow their edge, under a half
 * @param skip the clocks that pass before the capture begins
 * @param clocks how many it holds
 */
public record Scan(VideoMode mode, double samplePeriod, double lag, long skip, long clocks, List<Flaw> flaws)
        implements Waveform {
    /** One line has {@code extra} clocks more in its front porch, and the clock rests for {@code pause} ps before it. */
    public record Flaw(long line, int extra, long pause) {}

    private static final int CLOCK = 1;
    private static final int HSYNC = 2;
    private static final int VSYNC = 4;
    private static final int DE = 8;

    public static int lineClocks(VideoMode mode) {
        return (int) (mode.get(VideoMode.Key.HSYNC)
                + mode.get(VideoMode.Key.HBP)
                + mode.get(VideoMode.Key.HACTIVE)
                + mode.get(VideoMode.Key.HFP));
    }

    public static int frameLines(VideoMode mode) {
        return (int) (mode.get(VideoMode.Key.VSYNC)
                + mode.get(VideoMode.Key.VBP)
                + mode.get(VideoMode.Key.VACTIVE)
                + mode.get(VideoMode.Key.VFP));
    }

    /** When a line begins, in picoseconds, if no flaw comes before it. */
    public long timeOf(long line) {
        return Math.round((double) (line * lineClocks(mode) - skip) * 1e12 / mode.get(VideoMode.Key.PCLK));
    }

    /** The pins that the mode does not use are there, and grounded. */
    @Override
    public List<String> channels() {
        return List.of("PCLK", "HSYNC", "VSYNC", "DE");
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        long[] shown = shown(wanted);
        int hsync = whole(VideoMode.Key.HSYNC);
        int left = hsync + whole(VideoMode.Key.HBP);
        int right = left + whole(VideoMode.Key.HACTIVE);
        int top = whole(VideoMode.Key.VSYNC) + whole(VideoMode.Key.VBP);
        int length = lineClocks(mode);
        double half = 0.5e12 / mode.get(VideoMode.Key.PCLK);
        long edges = 0;
        long rested = 0;
        int before = 0;
        for (long line = skip / length; edges < 2 * clocks; line++) {
            long row = line % frameLines(mode);
            int vsync = row < whole(VideoMode.Key.VSYNC) ? VSYNC : 0;
            int de = row >= top && row < top + whole(VideoMode.Key.VACTIVE) ? DE : 0;
            int end = length;
            for (Flaw flaw : flaws) {
                end += flaw.line == line ? flaw.extra : 0;
                rested += flaw.line == line ? flaw.pause : 0;
            }
            for (long x = edges == 0 ? skip % length : 0; x < end && edges < 2 * clocks; x++) {
                int active = vsync | (x < hsync ? HSYNC : 0) | (x >= left && x < right ? de : 0);
                double start = half * (double) edges + (double) rested;
                long launched = sampled(start);
                long changed = active == before || edges == 0 ? launched : sampled(start + 2 * half * lag);
                long taken = sampled(start + half);
                if (changed > launched) {
                    sink.levels(launched, shown[before]);
                }
                if (changed < taken) {
                    sink.levels(changed, shown[active]);
                }
                sink.levels(taken, shown[active | CLOCK]);
                before = active;
                edges += 2;
            }
        }
        sink.end(sampled(half * (double) edges + (double) rested));
    }

    /** For each set of active signals, the levels of the wanted channels. */
    private long[] shown(int[] wanted) {
        String sync = VideoMode.Key.SYNC.words().get(whole(VideoMode.Key.SYNC));
        int driven = CLOCK | (sync.contains("hv") ? HSYNC | VSYNC : 0) | (sync.contains("de") ? DE : 0);
        int activeHigh = whole(VideoMode.Key.EDGE) * CLOCK
                + whole(VideoMode.Key.HPOL) * HSYNC
                + whole(VideoMode.Key.VPOL) * VSYNC
                + whole(VideoMode.Key.DEPOL) * DE;
        long[] shown = new long[2 * DE];
        for (int active = 0; active < shown.length; active++) {
            long levels = ~(active ^ activeHigh) & driven;
            for (int bit = 0; bit < wanted.length; bit++) {
                shown[active] |= (levels >> wanted[bit] & 1) << bit;
            }
        }
        return shown;
    }

    private int whole(VideoMode.Key key) {
        return (int) mode.get(key);
    }

    private long sampled(double time) {
        return Math.round(samplePeriod == 0 ? time : Math.ceil(time / samplePeriod - 1e-6) * samplePeriod);
    }
}
