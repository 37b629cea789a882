package dev.panelcert.readers.internal.capture.timing;

import java.util.stream.IntStream;

/** The parts of a line in clocks, or of a frame in lines. One that was not seen is NaN. */
record Span(double active, double front, double sync, double back, double total) {
    static final double UNSEEN = Double.NaN;
    static final Span NONE = new Span(UNSEEN, UNSEEN, UNSEEN, UNSEEN, UNSEEN);

    /** The parts in the order of a mode's keys. */
    double[] parts() {
        return new double[] {active, front, sync, back, total};
    }

    /** Whether no part that both have differs. */
    boolean agrees(Span other) {
        return !(differ(active, other.active)
                || differ(front, other.front)
                || differ(sync, other.sync)
                || differ(back, other.back)
                || differ(total, other.total));
    }

    /** Whether no part that both have differs by more than one. */
    boolean isNear(Span other) {
        double[] mine = parts();
        double[] theirs = other.parts();
        return IntStream.range(0, mine.length).noneMatch(i -> Math.abs(mine[i] - theirs[i]) > 1);
    }

    private static boolean differ(double a, double b) {
        return a < b || a > b;
    }

    /** This, with what it lacks taken from the other. */
    Span or(Span other) {
        return new Span(
                or(active, other.active),
                or(front, other.front),
                or(sync, other.sync),
                or(back, other.back),
                or(total, other.total));
    }

    private static double or(double a, double b) {
        return Double.isNaN(a) ? b : a;
    }

    /** The total, as seen or as the sum of the parts. */
    double length() {
        return or(total, sum());
    }

    double sum() {
        return active + front + sync + back;
    }
}
