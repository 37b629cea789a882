package dev.panelcert.reports.internal.spec;

import static dev.panelcert.reports.internal.spec.Words.condition;
import static dev.panelcert.reports.internal.spec.Words.join;
import static dev.panelcert.reports.internal.spec.Words.labelled;

import dev.panelcert.reports.internal.spec.Chapter.Entry;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Fact;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Image;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Softening;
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
                chapter("Registers", device.map().registers(), Handbook::register),
                DsiTables.chapter(device.dsi()),
                chapter("Memory image", Stream.ofNullable(device.image()).toList(), Handbook::image),
                chapter(
                        "Voltages and other quantities",
                        device.quantities().stream()
                                .filter(each -> !each.source().isEmpty())
                                .toList(),
                        this::quantity),
                chapter("Curves", device.curves(), Handbook::curve),
                chapter("Rules", device.ruleSpecs(), this::rule),
                CallTables.chapter(device.calls()),
                chapter(
                        "Errata",
                        device.errata(),
                        each -> softener(
                                each.id(),
                                each.source(),
                                "says: " + each.says(),
                                "read as: " + each.reading(),
                                each.softens())),
                chapter(
                        "Field practice",
                        device.practices(),
                        each -> softener(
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

    private static Entry entry(String name, List<String> aliases, String source, String... lines) {
        return entry(
                name, Stream.concat(Stream.of(name), aliases.stream()).toList(), source, List.of(lines), List.of());
    }

    private static Entry entry(
            String title, List<String> names, String source, List<String> lines, List<List<String>> rows) {
        return new Entry(
                title,
                names,
                Stream.concat(lines.stream(), Stream.of(labelled("source: ", source)))
                        .toList(),
                rows.size() > 1 ? rows : List.of());
    }

    private static Entry bus(BusSpec bus) {
        return entry(
                bus.kind(),
                List.of(),
                bus.source(),
                bus.summary(),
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
                        labelled("allowed ", Words.allowed(pin.symbol())),
                        labelled("also called ", String.join(", ", pin.aliases()))),
                Words.meanings(pin.values()));
    }

    private static Entry register(Register register) {
        String hex = Register.hex(register.address());
        String digits = hex.substring(0, 2);
        List<String> names = new ArrayList<>(List.of(register.name(), hex, digits, "0x" + digits));
        if (register.page() >= 0) {
            names.addAll(List.of(register.page() + ":" + digits, register.page() + ":" + hex));
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("byte", "bits", "field", "reset", "allowed", "meaning")));
        for (Field field : register.fields()) {
            int reset = Words.reset(register, field);
            names.add(field.name());
            rows.add(List.of(
                    Integer.toString(field.parameter() + 1),
                    Words.bits(field),
                    field.name(),
                    reset < 0 ? "?" : Integer.toString(reset),
                    Words.allowed(field.symbol()),
                    join(
                            "; ",
                            field.summary(),
                            field.readOnly() ? "read-only" : "",
                            labelled("reads as ", field.value()),
                            Words.meanings(field.values()))));
        }
        List<Parameter> bytes = register.parameters();
        String resets = bytes.stream()
                .map(Words::reset)
                .map(each -> each < 0 ? "??" : Register.hex(each))
                .collect(Collectors.joining(" "));
        String fixed = bytes.stream().map(Handbook::fixed).collect(Collectors.joining(" "));
        String shape = join(
                "; ",
                !register.writable() ? "read-only" : register.readable() ? "read and write" : "write-only",
                !register.documented()
                        ? "data not documented"
                        : bytes.size() + (bytes.size() == 1 ? " byte" : " bytes"),
                resets.contains("h") ? "reset " + resets : "",
                fixed.matches("[x ]*") ? "" : "fixed bits " + fixed);
        return entry(
                register.label() + (register.page() < 0 ? "" : ", page " + register.page()),
                names,
                register.source(),
                List.of(register.summary(), shape),
                rows);
    }

    private static String fixed(Parameter parameter) {
        StringBuilder pattern = new StringBuilder();
        for (int bit = 0x80; bit > 0; bit >>= 1) {
            pattern.append((parameter.fixedMask() & bit) == 0 ? 'x' : (parameter.fixed() & bit) == 0 ? '0' : '1');
        }
        return pattern.toString();
    }

    private static Entry image(Image image) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("offset", "bytes", "content")));
        image.fixed().forEach(each -> rows.add(List.of("" + each.at(), "1", "always " + Register.hex(each.value()))));
        image.runs()
                .forEach(each -> rows.add(List.of(
                        "" + each.at(),
                        "" + each.length(),
                        "registers from " + Register.hex(each.address())
                                + (each.page() < 0 ? "" : " of page " + each.page()))));
        image.unjudged()
                .forEach(each -> rows.add(List.of("" + each.at(), "" + each.length(), "not judged: " + each.reason())));
        return entry(
                image.name(),
                List.of(image.name(), "image"),
                image.source(),
                List.of(image.summary(), image.size() + " bytes"),
                rows);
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

    private Entry rule(RuleSpec rule) {
        List<String> lines = new ArrayList<>(List.of(rule.summary()));
        device.limits().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(Words.limit(each)));
        device.intervals().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(Words.interval(each)));
        device.gates().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(Words.trigger(each.guards()) + " needs " + each.open()));
        device.waits().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(join(
                        " ",
                        "at least " + each.min(),
                        labelled("from ", Words.trigger(each.after())),
                        condition("given ", each.given()),
                        labelled("of ", each.held()),
                        "before " + Words.trigger(each.before()),
                        condition("when ", each.when()))));
        lines.add(labelled("fix: ", rule.fix()));
        device.errata().stream()
                .filter(each -> softens(each.softens(), rule))
                .forEach(each -> lines.add("see erratum " + each.id()));
        device.practices().stream()
                .filter(each -> softens(each.softens(), rule))
                .forEach(each -> lines.add("see field practice " + each.id()));
        return entry(
                rule.id() + " (" + rule.severity().label() + ")",
                List.of(rule.id(), rule.id().substring(device.id().length() + 1)),
                rule.source(),
                lines,
                List.of());
    }

    private static boolean softens(List<Softening> softenings, RuleSpec rule) {
        return softenings.stream().anyMatch(each -> each.rule().index() == rule.index());
    }

    private static Entry softener(String id, String source, String first, String second, List<Softening> softens) {
        return entry(
                id,
                List.of(id),
                source,
                Stream.concat(Stream.of(first, second), softens.stream().map(Words::softening))
                        .toList(),
                List.of());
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
