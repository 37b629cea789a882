package dev.panelcert.reports.internal.driver;

import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Chip;
import dev.panelcert.model.internal.Step;
import dev.panelcert.model.internal.picture.Pipeline;
import dev.panelcert.model.internal.picture.Rendering;
import dev.panelcert.reports.internal.Png;
import dev.panelcert.reports.internal.figure.Band;
import dev.panelcert.reports.internal.figure.Drawing;
import dev.panelcert.reports.internal.figure.Plot;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.formula.Amount;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The levels, curves and picture that an input leaves.
 *
 * @param moment a sentence on when that is
 * @param levels those that have no gauge
 * @param png the picture in Base64, or empty
 */
public record ChipState(
        String moment,
        List<Gauge> gauges,
        Map<String, String> levels,
        Map<String, Drawing> curves,
        @Nullable Rendering rendering,
        String png) {

    /**
     * A value against its limits.
     *
     * @param untouched whether all that it depends on is as after reset
     * @param broken the id of a limit that it breaks, or empty
     */
    public record Gauge(
            String name,
            String formula,
            String value,
            boolean untouched,
            Drawing figure,
            String allowed,
            String broken) {}

    /** The state at the end, or, for an input that ends by shutting the panel down, the last one with a picture. */
    static ChipState of(DeviceSpec device, Outcome end, Replay replay) {
        int lit = 0;
        if (!replay.cut && !device.showsPicture(slots(end))) {
            Chip chip = new Chip(device, replay.setup, replay.strict);
            for (int i = 0; i < replay.steps.size(); i++) {
                chip.accept(replay.steps.get(i).event(), 0);
                lit = device.showsPicture(chip.slots()) ? i + 1 : lit;
            }
        }
        if (lit == 0) {
            return of(device, end, "At the end of the input.");
        }
        Model model = Model.start(device, replay.setup, replay.strict);
        replay.steps.subList(0, lit).forEach(step -> model.accept(step.event(), step.line()));
        Step last = replay.steps.get(lit - 1);
        String place =
                last.line() > 0 ? "After line " + last.line() : "At " + Unit.SECOND.format(last.picoseconds() / 1e12);
        return of(device, model.finish(), place + ", the last moment with a picture: the input ends with none.");
    }

    private static double[] slots(Outcome outcome) {
        return ((dev.panelcert.model.internal.Result) outcome).slots();
    }

    private static ChipState of(DeviceSpec device, Outcome outcome, String moment) {
        double[] slots = slots(outcome);
        double[] reset = device.resetValues();
        Map<String, Gauge> gauges = new LinkedHashMap<>();
        for (Limit limit : device.limits()) {
            String value = limit.value().toString();
            Band band = Band.of(device, value, slots);
            if (!band.limits().isEmpty() && Double.isFinite(limit.value().eval(slots))) {
                gauges.computeIfAbsent(value, key -> gauge(band, slots, reset));
            }
        }
        Map<String, String> levels = new LinkedHashMap<>();
        outcome.quantities().forEach((name, level) -> {
            if (!gauges.containsKey(name)) {
                levels.put(name, Amount.parse("1" + level.unit()).unit().format(level.value()));
            }
        });
        Map<String, Drawing> curves = new LinkedHashMap<>();
        for (Curve curve : device.curves()) {
            Drawing plot = Plot.curve(curve, slots, reset);
            if (plot != null) {
                curves.put(curve.name(), plot);
            }
        }
        Rendering rendering = device.picture() == null ? null : Pipeline.render(device, outcome, null);
        String png = rendering == null ? "" : Base64.getEncoder().encodeToString(Png.encode(rendering.frame()));
        List<Gauge> sorted = gauges.values().stream()
                .sorted(Comparator.comparing((Gauge gauge) -> gauge.broken().isEmpty())
                        .thenComparing(Gauge::untouched))
                .toList();
        return new ChipState(moment, sorted, levels, curves, rendering, png);
    }

    private static Gauge gauge(Band band, double[] slots, double[] reset) {
        Limit first = band.limits().get(0);
        double value = first.value().eval(slots);
        Unit unit = first.value().unit();
        Limit broken = band.brokenBy(value, slots);
        return new Gauge(
                first.label(),
                first.value().toString(),
                unit.format(value),
                first.value().inputs().stream()
                        .allMatch(input -> Double.compare(slots[input.slot()], reset[input.slot()]) == 0),
                Plot.gauge(first.label(), value, band),
                band.words(unit),
                broken == null ? "" : broken.rule().id());
    }
}
