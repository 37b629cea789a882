package dev.panelcert.reports.internal.spec;

import static dev.panelcert.reports.internal.spec.Chapter.entry;
import static dev.panelcert.reports.internal.spec.Words.condition;
import static dev.panelcert.reports.internal.spec.Words.join;
import static dev.panelcert.reports.internal.spec.Words.labelled;

import dev.panelcert.reports.internal.spec.Chapter.Entry;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Fact;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Spelling;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a device into chapters, for {@link Pages} to lay out. */
public final class Handbook {
    private static final Map<String, String> BUS_KINDS = Map.of(
            "spi8", "SPI with 8-bit words, and a pin that tells commands from data",
            "spi9", "SPI with 9-bit words, whose first bit tells commands from data",
            "spi16", "SPI with 16-bit frames",
            "i2c", "I2C",
            "dsi", "MIPI DSI",
            "rsds", "RSDS");

    private final DeviceSpec device;
    private final int mostRows;

    private Handbook(DeviceSpec device, int mostRows) {
        this.device = device;
        this.mostRows = mostRows;
    }

    /** The chapters that are not empty. A voltage table longer than {@code mostRows} shows only its ends. */
    public static List<Chapter> whole(DeviceSpec device, int mostRows) {
        return filled(new Handbook(device, mostRows).chapters());
    }

    /** What has this name or address, in full. */
    public static List<Chapter> only(DeviceSpec device, String name) {
        List<Chapter> all = whole(device, Integer.MAX_VALUE);
        List<Chapter> found = filled(all.stream().map(each -> each.only(name)));
        if (found.isEmpty()) {
            List<String> names = all.stream()
                    .flatMap(each -> each.entries().stream())
                    .flatMap(each -> each.names().stream())
                    .toList();
            throw new BadInputException("the " + device.name() + " has no register, field, quantity or rule named '"
                    + name + "'" + Spelling.hint(name, names));
        }
        return found;
    }

    private static List<Chapter> filled(Stream<Chapter> chapters) {
        return chapters.filter(each -> !each.entries().isEmpty()).toList();
    }

    private Stream<Chapter> chapters() {
        return Stream.of(
                chapter("Buses", device.buses(), Handbook::bus),
                chapter("Rails", device.rails(), Handbook::rail),
                chapter("Pins and straps", device.pins(), Handbook::pin),
                chapter(
                        "States",
                        device.states(),
                        each -> entry(
                                each.symbol().name(),
                                List.of(),
                                each.source(),
                                each.summary(),
                                "after reset: " + Unit.NONE.format(each.reset()))),
                chapter("Registers", device.map().registers(), RegisterTables::register),
                DsiTables.chapter(device.dsi()),
                chapter("Memory image", Stream.ofNullable(device.image()).toList(), RegisterTables::image),
                chapter(
                        "Voltages and other quantities",
                        device.quantities().stream()
                                .filter(each -> !each.source().isEmpty())
                                .toList(),
                        this::quantity),
                chapter("Curves", device.curves(), Handbook::curve),
                chapter("Rules", device.ruleSpecs(), each -> RuleTables.rule(device, each)),
                CallTables.chapter(device.calls()),
                chapter(
                        "Errata",
                        device.errata(),
                        each -> RuleTables.softener(
                                each.id(),
                                each.source(),
                                "says: " + each.says(),
                                "read as: " + each.reading(),
                                each.softens())),
                chapter(
                        "Field practice",
                        device.practices(),
                        each -> RuleTables.softener(
                                each.id(),
                                each.source(),
                                each.summary(),
                                "evidence: " + each.evidence(),
                                each.softens())),
                chapter("Not judged", device.facts(), Handbook::fact));
    }

    private static <T> Chapter chapter(String title, List<T> things, Function<T, Entry> entry) {
        return new Chapter(title, things.stream().map(entry).toList());
    }

    private static Entry bus(BusSpec bus) {
        return entry(
                bus.kind(),
                List.of(),
                bus.source(),
                bus.summary().isEmpty() ? BUS_KINDS.getOrDefault(bus.kind(), "") : bus.summary(),
                bus.address() < 0 ? "" : "address " + Register.hex(bus.address()));
    }

    private static Entry rail(Rail rail) {
        return entry(
                rail.symbol().name(),
                rail.aliases(),
                rail.source(),
                rail.summary(),
                join(
                        "; ",
                        "typical: " + Unit.VOLT.format(rail.typical()),
                        rail.required() ? "required" : "optional",
                        labelled("also called ", String.join(", ", rail.aliases()))));
    }

    private static Entry pin(Pin pin) {
        return entry(
                pin.symbol().name(),
                pin.aliases(),
                pin.source(),
                pin.summary(),
                join(
                        "; ",
                        Table.word(pin.symbol().kind()) + (pin.width() > 1 ? " of " + pin.width() + " bits" : ""),
                        pin.resetsAt() < 0 ? "" : "resets the chip at " + pin.resetsAt(),
                        Double.isNaN(pin.assumed()) ? "" : "assumed " + Unit.NONE.format(pin.assumed()),
                        labelled(pin.width() > 1 ? "allowed, in decimal, " : "allowed ", Words.allowed(pin.symbol())),
                        labelled("also called ", String.join(", ", pin.aliases()))),
                pin.width() == 1 ? Words.meanings(pin.values()) : levels(pin));
    }

    /** In binary, as datasheets and a trace's {@code strap} have them. */
    private static String levels(Pin pin) {
        return pin.values().entrySet().stream()
                .map(each ->
                        Integer.toBinaryString(each.getKey() | 1 << pin.width()).substring(1) + " = " + each.getValue())
                .collect(Collectors.joining("; "));
    }

    private Entry quantity(Quantity quantity) {
        Unit unit = quantity.formula().unit();
        Symbol code = quantity.code();
        Map<Integer, Double> levels = Words.levels(device, quantity);
        List<List<String>> rows = new ArrayList<>(List.of(List.of(code == null ? "" : code.name(), quantity.name())));
        levels.forEach((at, level) -> rows.add(List.of(at + " (" + Register.hex(at) + ")", unit.format(level))));
        String cut = "";
        if (levels.size() > mostRows) {
            rows.subList(3, rows.size() - 2).clear();
            rows.add(3, List.of("...", "..."));
            cut = "all " + levels.size() + " rows: spec show " + device.id() + " " + quantity.name();
        }
        double reset = quantity.formula().eval(device.resetValues());
        String given = Words.given(quantity.printed());
        return entry(
                quantity.name(),
                code == null ? List.of(quantity.name()) : List.of(quantity.name(), code.name()),
                quantity.source(),
                List.of(
                        quantity.summary(),
                        "formula: " + quantity.formula(),
                        Double.isNaN(reset) ? "" : "after reset: " + unit.format(reset),
                        levels.isEmpty() ? "" : labelled("the table is for ", given),
                        cut),
                rows);
    }

    private static Entry curve(Curve curve) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("code", "tap")));
        curve.taps()
                .forEach(tap -> rows.add(List.of("" + tap.code(), tap.level().toString())));
        String shape = curve.size() + " codes, joined by "
                + (curve.resistors().isEmpty() ? "equal steps" : "a resistor ladder");
        return entry(
                curve.name(),
                List.of(curve.name()),
                curve.source(),
                List.of(curve.summary(), shape, condition("reversed when ", curve.reversed())),
                rows);
    }

    private static Entry fact(Fact fact) {
        String values =
                join(", ", labelled("min ", fact.min()), labelled("typ ", fact.typ()), labelled("max ", fact.max()));
        return entry(
                join(": ", fact.group(), fact.name()),
                List.of(fact.name()),
                fact.source(),
                fact.summary(),
                values,
                "not judged: " + fact.notJudged());
    }
}
