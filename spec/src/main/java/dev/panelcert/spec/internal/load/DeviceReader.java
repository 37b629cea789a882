package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Interval;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Problem;
import dev.panelcert.spec.internal.toml.Table;
import dev.panelcert.spec.internal.toml.TomlFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a device's files into a checked {@link DeviceSpec}. */
public final class DeviceReader {
    private static final int FORMAT = 1;

    /**
     * What came of reading.
     *
     * @param device the device, or null if there is any problem
     * @param problems by file and line
     */
    public record Result(@Nullable DeviceSpec device, List<Problem> problems) {
        /** The device. Throws BadInputException, listing every problem, if there is none. */
        public DeviceSpec orThrow() {
            if (device != null) {
                return device;
            }
            StringBuilder message = new StringBuilder("the device description has ")
                    .append(problems.size() == 1 ? "a problem:" : problems.size() + " problems:");
            for (Problem problem : problems) {
                message.append("\n  ").append(problem);
            }
            throw new BadInputException(message.toString());
        }
    }

    private DeviceReader() {}

    /**
     * Reads a device.
     *
     * @param id the id that its folder's name gives it
     * @param files their bytes, by the name that problems show, with device.toml first
     */
    public static Result read(String id, Map<String, byte[]> files) {
        return read(id, files, false);
    }

    /** Every problem of a device, and also what would load but cannot be meant. */
    public static List<Problem> lint(String id, Map<String, byte[]> files) {
        return read(id, files, true).problems();
    }

    private static Result read(String id, Map<String, byte[]> files, boolean lint) {
        Set<Problem> problems = new LinkedHashSet<>();
        List<Table> tables = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            tables.add(TomlFile.read(file.getKey(), file.getValue(), problems));
        }
        // A file that could not be parsed, or is of a later format, would only cause a flood of false problems.
        if (problems.isEmpty()) {
            checkFormat(tables);
        }
        DeviceSpec device = problems.isEmpty() ? read(id, new Sheets(tables), files) : null;
        if (lint && device != null) {
            new Lint(new Sheets(tables), device).run();
        }
        if (problems.isEmpty()) {
            return new Result(device, List.of());
        }
        List<Problem> sorted = new ArrayList<>(problems);
        sorted.sort(Comparator.comparing(Problem::file).thenComparingInt(Problem::line));
        return new Result(null, List.copyOf(sorted));
    }

    private static void checkFormat(List<Table> files) {
        if (!files.get(0).has("format")) {
            files.get(0).problem("format", "the file must start with `format = " + FORMAT + "`");
        }
        for (Table file : files) {
            if (file.integer("format", 1, Integer.MAX_VALUE, FORMAT) > FORMAT) {
                file.problem("format", "this release reads format " + FORMAT + "; use a later panelcert");
            }
        }
    }

    private static DeviceSpec read(String id, Sheets sheets, Map<String, byte[]> files) {
        Table header = sheets.files().get(0).table("device");
        if (!RuleBook.id(header).equals(id)) {
            header.problem("id", "the id must be the folder's name, " + id);
        }
        Scope scope = new Scope();
        Witnesses witnesses = new Witnesses();
        Set<String> errataIds = ErrataReader.ids(sheets.all("erratum"));
        ErrataReader.ids(sheets.all("practice"));
        List<Rail> rails = PinReader.rails(sheets, scope);
        List<Pin> pins = PinReader.pins(sheets, scope);
        List<State> states = PinReader.states(sheets, scope);
        List<BusSpec> buses = PinReader.buses(sheets);
        RegisterReader registers = new RegisterReader(sheets, scope);
        LevelReader levels = new LevelReader(sheets, scope, errataIds, witnesses);

        // Every name is declared, so formulas can be read from here on.
        RegisterMap map = registers.read(errataIds);
        RuleBook book = new RuleBook(id, header.text("datasheet"));
        SequenceReader sequences = new SequenceReader(scope, map, book);
        LimitReader bounds = new LimitReader(scope, book, sequences);
        Map<Check, RuleSpec> checks = CheckReader.read(sheets, book, map, rails, pins, buses);
        DsiSpec dsi = DsiReader.read(sheets.one("dsi"), scope, book, map);
        List<Gate> gates = each(sheets.all("gate"), sequences::gate);
        List<Wait> waits = each(sheets.all("wait"), sequences::waiting);
        List<Limit> limits = new ArrayList<>(each(sheets.all("limit"), bounds::limit));
        List<Interval> intervals = each(sheets.all("interval"), bounds::interval);
        List<Curve> curves = levels.curves(bounds);
        for (Curve curve : curves) {
            if (curve.monotonic() != null) {
                limits.add(curve.monotonic());
            }
        }
        List<Effect> effects = new ArrayList<>(registers.effects());
        effects.addAll(each(sheets.all("effect"), sequences::effect));

        // Every rule is read, so errata can name them.
        ErrataReader errata = new ErrataReader(scope, book, sequences);
        header.text("source", "");
        DeviceSpec device = new DeviceSpec(
                id,
                header.text("name"),
                header.text("datasheet"),
                header.text("summary", ""),
                List.copyOf(header.texts("assumes")),
                scope.formula(header, "outputs_on", Unit.NONE, Formula.TRUE),
                scope.symbols(),
                rails,
                pins,
                states,
                buses,
                map,
                ImageReader.read(sheets.one("image"), map),
                levels.quantities(),
                curves,
                PictureReader.read(sheets, scope, curves),
                checks,
                dsi,
                gates,
                List.copyOf(limits),
                intervals,
                waits,
                List.copyOf(effects),
                book.rules(),
                each(sheets.all("erratum"), errata::erratum),
                each(sheets.all("practice"), errata::practice),
                CallReader.read(sheets, scope, map, new RuleBook(id, header.text("datasheet"))),
                files,
                each(sheets.all("fact"), bounds::fact));
        witnesses.compare(device.resetValues());
        for (Table file : sheets.files()) {
            file.rejectUnknownKeys();
        }
        return device;
    }

    private static <T> List<T> each(List<Table> tables, Function<Table, T> reader) {
        List<T> read = new ArrayList<>();
        for (Table table : tables) {
            read.add(reader.apply(table));
        }
        return List.copyOf(read);
    }
}
