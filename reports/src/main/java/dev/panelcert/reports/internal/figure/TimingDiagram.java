package dev.panelcert.reports.internal.figure;

import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One line or one frame of the video signal, with a dimension for each limit on a run of its parts. */
public final class TimingDiagram {
    private static final List<String> PARTS = List.of("front porch", "sync", "back porch", "active");
    private static final double[] EDGES = {70, 220, 350, 500, 780};
    private static final int WIDTH = 800;
    private static final int FIRST_ROW = 128;
    private static final int ROW = 44;
    private static final int LETTER = 7;

    /** No sum of some of these is a sum of others, or a small multiple of one. */
    private static final double[] PROBES = {101, 1009, 10_007, 100_003};

    private TimingDiagram() {}

    /** Not to scale. It is null if no limit bounds a part of it. */
    public static @Nullable Drawing of(DeviceSpec device, boolean horizontal, Function<Rule, String> link) {
        List<Signal> parts = horizontal
                ? List.of(Signal.HFP, Signal.HSYNC, Signal.HBP, Signal.HACTIVE)
                : List.of(Signal.VFP, Signal.VSYNC, Signal.VBP, Signal.VACTIVE);
        double[] slots = new double[device.symbols().size()];
        Arrays.fill(slots, Double.NaN);
        for (int i = 0; i < PROBES.length; i++) {
            slots[parts.get(i).slot()] = PROBES[i];
        }
        slots[(horizontal ? Signal.HTOTAL : Signal.VTOTAL).slot()] = sum(0, PROBES.length);
        Drawing.Pen pen = new Drawing.Pen();
        int y = FIRST_ROW;
        for (int length = 1; length <= PROBES.length; length++) {
            for (int from = 0; from + length <= PROBES.length; from++) {
                for (Limit limit : device.limits()) {
                    // What a formula gives for the probes tells which parts it adds up, however it is written.
                    if (Band.isRange(limit) && limit.value().eval(slots) == sum(from, from + length)) {
                        dimension(pen, limit, EDGES[from], EDGES[from + length], y, link.apply(limit.rule()));
                        y += ROW;
                    }
                }
            }
        }
        if (y == FIRST_ROW) {
            return null;
        }
        signals(pen, horizontal);
        return pen.done(horizontal ? "One line, in clocks" : "One frame, in lines", WIDTH, y - ROW + 24, true);
    }

    private static double sum(int from, int to) {
        return Arrays.stream(PROBES, from, to).sum();
    }

    private static void signals(Drawing.Pen pen, boolean horizontal) {
        for (int i = 0; i < EDGES.length; i++) {
            pen.line("grid", EDGES[i], 4, EDGES[i], 100);
            if (i > 0) {
                pen.text("middle faint", (EDGES[i - 1] + EDGES[i]) / 2, 15, PARTS.get(i - 1));
            }
        }
        pen.text("", 2, 46, horizontal ? "HSYNC" : "VSYNC");
        pen.line("trace", EDGES[0], 30, EDGES[1], 30, EDGES[1], 52, EDGES[2], 52, EDGES[2], 30, EDGES[4], 30);
        pen.text("", 2, 86, "DE");
        pen.box("burst", EDGES[3], 70, EDGES[4], 92, "");
        pen.line("trace", EDGES[0], 92, EDGES[3], 92, EDGES[3], 70, EDGES[4], 70, EDGES[4], 92);
        pen.text("middle", (EDGES[3] + EDGES[4]) / 2, 86, horizontal ? "pixels" : "lines of pixels");
    }

    private static void dimension(Drawing.Pen pen, Limit limit, double left, double right, int y, String link) {
        String words = limit.label() + ": " + Words.bounds(limit.bounds());
        pen.span(left, right, y);
        pen.link("middle", centre(words, left, right), y - 7, words, link);
        String when = Words.condition("when ", limit.when());
        if (!when.isEmpty()) {
            pen.text("middle faint tiny", centre(when, left, right), y + 14, when);
        }
    }

    /** Over the dimension, but moved in where the words would leave the drawing. */
    private static double centre(String words, double left, double right) {
        double half = Math.min(WIDTH, words.length() * LETTER) / 2.0;
        return Math.max(half, Math.min(WIDTH - half, (left + right) / 2));
    }
}
