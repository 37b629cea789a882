package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Recording;
import dev.panelcert.readers.internal.capture.Waveform;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A file of samples whose edges are few enough to keep. Every look ahead at a mostly idle capture would otherwise read
 * all of it again.
 */
record Remembered(List<String> channels, double samplePeriod, Recording edges) implements Waveform {
    private static final int MOST_EDGES = 500_000;

    private static final class TooMany extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The file itself if it has too many edges. */
    static Waveform of(Waveform file) {
        List<String> channels = file.channels();
        if (channels.size() > Long.SIZE) {
            return file;
        }
        Recording edges = new Recording(0, channels.toArray(String[]::new));
        try {
            file.replay(IntStream.range(0, channels.size()).toArray(), new EdgeSink() {
                private int count;

                @Override
                public void levels(long time, long levels) {
                    if (++count > MOST_EDGES) {
                        throw new TooMany();
                    }
                    edges.pass(time - edges.now()).set(levels);
                }

                @Override
                public void end(long time) {
                    edges.pass(time - edges.now());
                }
            });
            return new Remembered(channels, file.samplePeriod(), edges);
        } catch (TooMany dense) {
            return file;
        }
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        edges.replay(wanted, sink);
    }
}
