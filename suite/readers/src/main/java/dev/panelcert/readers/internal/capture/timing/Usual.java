package dev.panelcert.readers.internal.capture.timing;

import dev.panelcert.readers.internal.capture.Wiring;
import java.util.Arrays;
import java.util.stream.Stream;

/** The commonest line and frame among the first few, so that a signal has a whole mode from its first clock. */
final class Usual extends Sampler implements Raster.Listener {
    private static final int ENOUGH_FRAMES = 3;
    private static final int ENOUGH_LINES = 8000;
    private static final int FIRST_FEW = 15;
    private static final int PARTS = 5;

    private final Raster raster;
    private final Votes[] lines = Stream.generate(Votes::new).limit(PARTS).toArray(Votes[]::new);
    private final Votes[] frames = Stream.generate(Votes::new).limit(PARTS).toArray(Votes[]::new);
    private final Votes lengths = new Votes();
    private final Votes widths = new Votes();
    private final Votes pulses = new Votes();
    private int lineCount;
    private int frameCount;

    private Usual(Probes probes, Survey survey) {
        super(probes.clock(), survey.clock);
        raster = new Raster(probes, survey, this);
    }

    static Usual of(Wiring wiring, Probes probes, Survey survey) {
        Usual usual = new Usual(probes, survey);
        wiring.peek((time, levels) -> {
            usual.levels(time, levels);
            return usual.frameCount < ENOUGH_FRAMES && usual.lineCount < ENOUGH_LINES;
        });
        usual.raster.interrupt(0);
        return usual;
    }

    @Override
    void sample(long time, long levels) {
        raster.sample(time, levels);
    }

    @Override
    void pause(long from, long to) {
        raster.interrupt(from);
    }

    @Override
    public void line(long time, Span line) {
        lineCount++;
        lengths.add(line.total());
        widths.add(line.active());
        pulses.add(line.sync());
        vote(lines, line);
    }

    @Override
    public void frame(Span frame, double duration) {
        frameCount += Double.isNaN(duration) ? 0 : 1;
        vote(frames, frame);
    }

    private static void vote(Votes[] votes, Span span) {
        double[] parts = span.parts();
        for (int i = 0; i < PARTS; i++) {
            if (votes[i].cast() < FIRST_FEW) {
                votes[i].add(parts[i]);
            }
        }
    }

    Span line() {
        return winner(lines);
    }

    Span frame() {
        return winner(frames);
    }

    /** The parts of that which were seen more than once. */
    Span confirmedFrame() {
        double[] parts = frame().parts();
        for (int i = 0; i < PARTS; i++) {
            parts[i] = frames[i].cast() > 1 ? parts[i] : Span.UNSEEN;
        }
        return new Span(parts[0], parts[1], parts[2], parts[3], parts[4]);
    }

    /** A part with no majority is not usual, so that an odd line or frame is judged when it comes, and not before. */
    private static Span winner(Votes[] votes) {
        double[] parts = Arrays.stream(votes)
                .mapToDouble(each -> each.share() > 0.5 ? each.winner() : Span.UNSEEN)
                .toArray();
        boolean contested = Arrays.stream(votes).anyMatch(each -> each.share() <= 0.5);
        boolean addsUp = !(Math.abs(parts[0] + parts[1] + parts[2] + parts[3] - parts[4]) > 0);
        return new Span(parts[0], parts[1], parts[2], parts[3], addsUp && !contested ? parts[4] : Span.UNSEEN);
    }

    boolean hasLine() {
        return !Double.isNaN(lengths.winner());
    }

    boolean hasFrame() {
        return frameCount > 0;
    }

    /** Whether nearly all lines have one length, one picture and one sync pulse. */
    boolean isSteady() {
        return Stream.of(lengths, widths, pulses).allMatch(votes -> votes.share() > 0.99);
    }
}
