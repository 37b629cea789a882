package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.figure.Band;
import dev.panelcert.reports.internal.figure.Drawing;
import dev.panelcert.reports.internal.figure.Plot;
import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The pages on voltages and on gamma: the handbook's entries, each with its plot. */
final class LevelSections {
    private final DeviceSpec device;
    private final double[] reset;

    LevelSections(DeviceSpec device) {
        this.device = device;
        reset = device.resetValues();
    }

    List<Page.Section> quantities(List<Chapter.Entry> quantities, List<Chapter.Entry> rails) {
        List<Card> tables = new ArrayList<>();
        List<Card> others = new ArrayList<>();
        for (Chapter.Entry entry : quantities) {
            Quantity quantity = device.quantities().stream()
                    .filter(each -> each.name().equals(entry.title()))
                    .findFirst()
                    .orElseThrow();
            Card card = quantity(quantity, entry);
            (card.figures().isEmpty() ? others : tables).add(card);
        }
        List<Card> supplies = new ArrayList<>();
        for (Chapter.Entry entry : rails) {
            supplies.add(limited(
                    new Card("rail-" + entry.title(), entry), Band.of(device, entry.title(), reset), Unit.VOLT));
        }
        return List.of(
                new Page.Section(
                        "Tables",
                        "Each level by its code, with all else as after reset. Green is allowed, amber draws "
                                + "a warning and red is an error. The large dot is the code after reset.",
                        tables),
                new Page.Section("Rails", "Limits that depend on other rails are for their typical levels.", supplies),
                new Page.Section("Other quantities", "", others));
    }

    private Card quantity(Quantity quantity, Chapter.Entry entry) {
        Card card = new Card("quantity-" + quantity.name(), entry);
        Unit unit = quantity.formula().unit();
        double[] slots = quantity.printed().assume(reset);
        Band own = Band.of(device, quantity.name(), slots);
        Map<Integer, Double> levels = Words.levels(device, quantity);
        Symbol code = quantity.code();
        if (code == null || levels.isEmpty()) {
            return limited(card, own, unit);
        }
        Band band = own.limits().isEmpty() ? Band.swept(device, code, levels, slots) : own;
        List<Limit> further = device.limits().stream()
                .filter(limit -> limit.inputs().contains(code) && !band.limits().contains(limit))
                .toList();
        boolean free = band.limits().isEmpty() && further.isEmpty();
        return limited(card, band, unit)
                .saying(free ? "allowed: every level in the table" : "", Words.labelled("other rules: ", ids(further)))
                .showing(Plot.table(
                        quantity, levels, band.limits().isEmpty() && !free ? null : band, reset[code.slot()]))
                .with("folded", true);
    }

    private static String ids(List<Limit> limits) {
        return limits.stream().map(each -> each.rule().id()).collect(Collectors.joining(", "));
    }

    private static Card limited(Card card, Band band, Unit unit) {
        String rules = ids(band.limits());
        return rules.isEmpty() ? card : card.saying("allowed: " + band.words(unit) + " (" + rules + ")");
    }

    List<Page.Section> curves(List<Chapter.Entry> entries, FactSections facts) {
        List<Card> curves = new ArrayList<>();
        Map<List<Double>, List<String>> users = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Curve curve = device.curves().get(i);
            double[] slots = curve.printed().assume(reset);
            Drawing plot = Plot.curve(curve, slots, null);
            Limit order = curve.monotonic();
            curves.add(new Card("curve-" + curve.name(), withLevels(entries.get(i), curve, slots))
                    .showing(plot)
                    .saying(
                            order == null ? "" : "order: " + order.rule().id(),
                            plot == null
                                    ? "not drawn: its taps are not known until the input sets them"
                                    : Words.labelled("drawn for: ", Words.given(curve.printed())))
                    .with("folded", true));
            if (!curve.resistors().isEmpty()) {
                users.computeIfAbsent(curve.resistors().subList(0, curve.size() - 1), key -> new ArrayList<>())
                        .add(curve.name());
            }
        }
        List<Card> ladders = new ArrayList<>();
        users.forEach((resistors, names) -> ladders.add(ladder(resistors, names)));
        return List.of(
                new Page.Section("Curves", "Levels by grey code after reset. Each dot is a tap.", curves),
                new Page.Section("Ladders", "The resistors that divide the levels between two taps.", ladders),
                new Page.Section("Not judged", "", facts.on("gamma")));
    }

    /** The handbook lists the taps. This adds the level that each is plotted at. */
    private static Chapter.Entry withLevels(Chapter.Entry entry, Curve curve, double[] slots) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("code", "tap", "level")));
        for (Curve.Tap tap : curve.taps()) {
            double level = tap.level().eval(slots);
            rows.add(List.of(
                    "" + tap.code(),
                    tap.level().toString(),
                    Double.isNaN(level) ? "" : curve.unit().format(level)));
        }
        return new Chapter.Entry(entry.title(), entry.names(), entry.lines(), rows);
    }

    private static Card ladder(List<Double> resistors, List<String> curves) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("codes", "resistor")));
        for (int i = 0; i < resistors.size(); i++) {
            rows.add(List.of(i + " to " + (i + 1), Unit.NONE.format(resistors.get(i))));
        }
        double total = resistors.stream().mapToDouble(each -> each).sum();
        List<String> lines = List.of(
                resistors.size() + " resistors, " + Unit.NONE.format(total) + " in all",
                "used by: " + String.join(", ", curves));
        return Card.of("ladder-" + curves.get(0), "Ladder of " + curves.get(0), lines, rows)
                .showing(Plot.ladder(resistors))
                .with("folded", true);
    }
}
