package dev.panelcert.reports.internal.figure;

import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Levels against codes: a voltage table, a gamma curve or a ladder. */
public final class Plot {
    private static final int WIDTH = 440;
    private static final int HEIGHT = 250;
    private static final int LEFT = 68;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 10;
    private static final int BOTTOM = HEIGHT - 40;
    private static final int MOST_DOTS = 64;

    private final Drawing.Pen pen = new Drawing.Pen();
    private final Unit unit;
    private final Scale across;
    private final Scale up;

    private Plot(int lastCode, DoubleStream levels, Unit unit) {
        this.unit = unit;
        across = new Scale(0, Math.max(1, lastCode), LEFT, RIGHT);
        up = Scale.around(levels, 0.08, BOTTOM, TOP);
    }

    /**
     * A table over its band, which is null if it has none that can be drawn. {@code levels} is not empty, and the code
     * {@code reset} is marked if it has one.
     */
    public static Drawing table(Quantity quantity, Map<Integer, Double> levels, @Nullable Band band, double reset) {
        DoubleStream all = DoubleStream.concat(
                levels.values().stream().mapToDouble(each -> each), band == null ? DoubleStream.empty() : band.ends());
        Plot plot = new Plot(
                Collections.max(levels.keySet()), all, quantity.formula().unit());
        if (band != null) {
            plot.shade("barred", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            plot.shade("warned", band.min(), band.max());
            plot.shade("allowed", band.softMin(), band.softMax());
        }
        String code = Objects.requireNonNull(quantity.code()).name();
        plot.axes(code);
        plot.join("trace", levels);
        if (levels.size() <= MOST_DOTS) {
            levels.forEach((at, level) -> plot.dot("", at, level));
        }
        Double level = Double.isNaN(reset) ? null : levels.get((int) reset);
        if (level != null) {
            plot.dot("reset", (int) reset, level);
        }
        return plot.pen.done(quantity.name() + " by " + code, WIDTH, HEIGHT, false);
    }

    /**
     * A curve with a dot at each tap, or null if none of its levels is known.
     *
     * @param before the state to draw a dashed curve for where it differs, or null
     */
    public static @Nullable Drawing curve(Curve curve, double[] slots, double @Nullable [] before) {
        Map<Integer, Double> levels = known(curve.levels(slots));
        if (levels.isEmpty()) {
            return null;
        }
        Map<Integer, Double> earlier = before == null ? Map.of() : known(curve.levels(before));
        DoubleStream all = Stream.concat(levels.values().stream(), earlier.values().stream())
                .mapToDouble(each -> each);
        Plot plot = new Plot(curve.size() - 1, all, curve.unit());
        plot.axes("grey code");
        if (!earlier.equals(levels)) {
            plot.join("earlier", earlier);
        }
        plot.join("trace", levels);
        for (Curve.Tap tap : curve.taps()) {
            int code = curve.reversed().holds(slots) ? curve.size() - 1 - tap.code() : tap.code();
            Double level = levels.get(code);
            if (level != null) {
                plot.dot("", code, level);
            }
        }
        return plot.pen.done("The curve " + curve.name(), WIDTH, HEIGHT, false);
    }

    /** Each resistor as a bar, in the datasheet's own measure. */
    public static Drawing ladder(List<Double> resistors) {
        DoubleStream all =
                DoubleStream.concat(DoubleStream.of(0), resistors.stream().mapToDouble(each -> each));
        Plot plot = new Plot(resistors.size(), all, Unit.NONE);
        plot.axes("resistor, from the code that it follows");
        for (int i = 0; i < resistors.size(); i++) {
            double size = resistors.get(i);
            String tip = "codes " + i + " to " + (i + 1) + ": " + Unit.NONE.format(size);
            plot.pen.box("bar", plot.across.at(i), plot.up.at(size), plot.across.at(i + 1), plot.up.at(0), tip);
        }
        return plot.pen.done("The resistors of the ladder", WIDTH, HEIGHT, false);
    }

    /** One value as a mark on its band. */
    public static Drawing gauge(String name, double value, Band band) {
        Scale scale = Scale.around(DoubleStream.concat(DoubleStream.of(value), band.ends()), 0.2, 4, 196);
        Drawing.Pen pen = new Drawing.Pen();
        pen.box("barred", 4, 5, 196, 17, "");
        pen.box("warned", scale.at(band.min()), 5, scale.at(band.max()), 17, "");
        if (band.softMin() <= band.softMax()) {
            // A band of one value would have no width.
            int room = band.softMin() == band.softMax() ? 6 : 0;
            pen.box("allowed", scale.at(band.softMin()) - room, 5, scale.at(band.softMax()) + room, 17, "");
        }
        pen.line("needle", scale.at(value), 1, scale.at(value), 21);
        return pen.done(name + " against its limits", 200, 22, false);
    }

    private static Map<Integer, Double> known(double[] levels) {
        Map<Integer, Double> known = new TreeMap<>();
        for (int code = 0; code < levels.length; code++) {
            if (Double.isFinite(levels[code])) {
                known.put(code, levels[code]);
            }
        }
        return known;
    }

    private void shade(String style, double low, double high) {
        if (low <= high) {
            pen.box(style, LEFT, up.at(high), RIGHT, up.at(low), "");
        }
    }

    private void axes(String caption) {
        for (double level : up.ticks()) {
            pen.line("grid", LEFT, up.at(level), RIGHT, up.at(level));
            pen.text("end faint", LEFT - 6, up.at(level) + 4, unit.format(level));
        }
        int step = Math.max(1, Integer.highestOneBit((int) across.high()) / 4);
        int last = (int) across.high();
        // The last code has a tick too, in place of a round one that would crowd it.
        for (int code : IntStream.rangeClosed(0, last)
                .filter(each -> each == last || (each % step == 0 && 2 * (last - each) >= step))
                .toArray()) {
            pen.line("axis", across.at(code), BOTTOM, across.at(code), BOTTOM + 4);
            pen.text("middle faint", across.at(code), BOTTOM + 17, Integer.toString(code));
        }
        pen.line("axis", LEFT, TOP, LEFT, BOTTOM, RIGHT, BOTTOM);
        pen.text("middle", (LEFT + RIGHT) / 2.0, HEIGHT - 5, caption);
    }

    /** Joins neighbouring codes, so that a reserved or unknown one leaves a gap. */
    private void join(String style, Map<Integer, Double> levels) {
        for (int first : levels.keySet()) {
            if (!levels.containsKey(first - 1)) {
                pen.line(
                        style,
                        IntStream.iterate(first, levels::containsKey, code -> code + 1)
                                .boxed()
                                .flatMapToDouble(
                                        code -> DoubleStream.of(across.at(code), up.at(levels.getOrDefault(code, 0.0))))
                                .toArray());
            }
        }
    }

    private void dot(String style, int code, double level) {
        pen.dot(style, across.at(code), up.at(level), "code " + code + ": " + unit.format(level));
    }
}
