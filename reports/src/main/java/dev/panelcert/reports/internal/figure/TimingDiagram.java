package dev.panelcert.reports.internal.figure;

import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One line or one frame of the video signal, with a dimension for each limit on the clock or on a run of its parts. */
public final class TimingDiagram {
    private static final List<String> PARTS = List.of("front porch", "sync", "back porch", "active");
    private static final double[] EDGES = {70, 250, 430, 610, 880};
    private static final int WIDTH = 900;
    private static final int FIRST_ROW = 128;
    private static final int ROW = 44;
    private static final int LETTER = 7;

    /** No sum of some of these is a sum of others, or a small multiple of one. */
    private static final double[] PROBES = {101, 1009, 10_007, 100_003};

    /** The probes of the clock's rate and of a line's length in a frame. */
    private static final double CLOCK = 1_000_003;

    private static final double LINE = 10_000_019;

    /** A limit, and the pixels that its dimension and its words take up. */
    private record Dimension(Limit limit, double left, double right, String words, String when) {
        double half() {
            return Math.min(WIDTH, Math.max(words.length(), when.length()) * LETTER) / 2.0;
        }

        /** Over the dimension, but moved in where the words would leave the drawing. */
        double centre() {
            return Math.max(half(), Math.min(WIDTH - half(), (left + right) / 2));
        }

        boolean meets(Dimension other) {
            return Math.min(left, centre() - half()) < Math.max(other.right, other.centre() + other.half())
                    && Math.min(other.left, other.centre() - other.half()) < Math.max(right, centre() + half());
        }
    }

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
        slots[Signal.HTOTAL.slot()] = LINE;
        slots[(horizontal ? Signal.HTOTAL : Signal.VTOTAL).slot()] = sum(0, PROBES.length);
        slots[Signal.FRAME.slot()] = horizontal ? Double.NaN : LINE * sum(0, PROBES.length);
        slots[Signal.PCLK.slot()] = CLOCK;
        List<List<Dimension>> rows = new ArrayList<>();
        for (int length = 1; length <= PROBES.length; length++) {
            for (int from = 0; from + length <= PROBES.length; from++) {
                double count = sum(from, from + length);
                double time = count * (horizontal ? 1 : LINE) / CLOCK;
                for (Limit limit : measuring(device, slots, count, time, 1 / time)) {
                    place(rows, dimension(limit, EDGES[from], EDGES[from + length]));
                }
            }
        }
        if (rows.isEmpty()) {
            return null;
        }
        List<Limit> clocks = horizontal ? measuring(device, slots, CLOCK, 1 / CLOCK) : List.of();
        Drawing.Pen pen = new Drawing.Pen();
        signals(pen, horizontal);
        int y = FIRST_ROW;
        for (List<Dimension> row : rows) {
            for (Dimension each : row) {
                pen.span(each.left(), each.right(), y);
                pen.link(
                        "middle",
                        each.centre(),
                        y - 7,
                        each.words(),
                        link.apply(each.limit().rule()));
                pen.text("middle faint tiny", each.centre(), y + 14, each.when());
            }
            y += ROW;
        }
        y -= ROW - 24;
        for (Limit limit : clocks) {
            Dimension clock = dimension(limit, 0, 0);
            y += 22;
            pen.text("", 2, y - 6, limit.equals(clocks.get(0)) ? "Clock" : "");
            pen.link("", EDGES[0], y - 6, Words.join(", ", clock.words(), clock.when()), link.apply(limit.rule()));
        }
        return pen.done(horizontal ? "One line, in clocks" : "One frame, in lines", WIDTH, y, true);
    }

    /** What a formula gives for the probes tells what it measures, however it is written. */
    private static List<Limit> measuring(DeviceSpec device, double[] slots, double... values) {
        return device.limits().stream()
                .filter(limit -> Band.isRange(limit)
                        && Arrays.stream(values)
                                .anyMatch(value ->
                                        Formula.difference(limit.value().eval(slots), value) == 0))
                .toList();
    }

    private static void place(List<List<Dimension>> rows, Dimension dimension) {
        rows.stream()
                .filter(row -> row.stream().noneMatch(dimension::meets))
                .findFirst()
                .ifPresentOrElse(row -> row.add(dimension), () -> rows.add(new ArrayList<>(List.of(dimension))));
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

    /** A bound such as {@code 1 / (28 ns)} as the number that it is. */
    private static Limit.Bound workedOut(Limit.Bound bound) {
        Formula at = bound.at();
        if (!at.inputs().isEmpty()) {
            return bound;
        }
        double value = at.eval(new double[0]);
        return new Limit.Bound(bound.side(), Formula.constant(at.unit().format(value), value, at.unit()), bound.soft());
    }

    private static Dimension dimension(Limit limit, double left, double right) {
        String words = limit.label().replace("video.", "") + ": "
                + Words.bounds(
                        limit.bounds().stream().map(TimingDiagram::workedOut).toList())
                + (limit.rule().severity() == Severity.WARNING ? " (warning)" : "");
        return new Dimension(limit, left, right, words, Words.condition("when ", limit.when()));
    }
}
