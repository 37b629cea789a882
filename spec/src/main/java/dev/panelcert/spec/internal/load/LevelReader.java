package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Printed;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.formula.Amount;
import dev.panelcert.spec.internal.formula.Codes;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads quantities and curves, with their printed rows. Constructing it declares the quantities. */
final class LevelReader {
    private static final int MOST_POINTS = 0xFFFF;

    private enum Slope {
        RISING,
        FALLING
    }

    private final Sheets sheets;
    private final Scope scope;
    private final Set<String> errata;
    private final Map<String, Table> declared = new LinkedHashMap<>();
    private final Witnesses witnesses;

    LevelReader(Sheets sheets, Scope scope, Set<String> errata, Witnesses witnesses) {
        this.sheets = sheets;
        this.scope = scope;
        this.errata = errata;
        this.witnesses = witnesses;
        for (Table table : sheets.all("quantity")) {
            declared.put(scope.declareQuantity(table), table);
        }
    }

    List<Quantity> quantities() {
        List<Quantity> quantities = new ArrayList<>();
        for (Map.Entry<String, Table> entry : declared.entrySet()) {
            Table table = entry.getValue();
            Formula formula = scope.quantity(entry.getKey());
            Quantity quantity = new Quantity(
                    entry.getKey(),
                    formula,
                    code(table, formula),
                    table.flag("show", true),
                    printed(table, formula.unit()),
                    table.text("summary", ""),
                    table.text("source"));
            if (quantity.code() == null && !quantity.printed().rows().isEmpty()) {
                table.problem("printed", "say with `code` which field the printed rows run over");
            }
            witnesses.add(table, quantity);
            quantities.add(quantity);
        }
        for (String rate : List.of("line_rate", "frame_rate")) {
            quantities.add(
                    new Quantity(rate, scope.quantity(rate), null, true, new Printed(List.of(), Map.of()), "", ""));
        }
        return List.copyOf(quantities);
    }

    private @Nullable Symbol code(Table table, Formula formula) {
        if (table.has("code") && !declared.containsKey(table.text("code"))) {
            return scope.symbol(table, "code", table.text("code"));
        }
        List<Symbol> fields = new ArrayList<>(formula.inputs());
        if (fields.size() > 1) {
            fields.removeIf(input -> input.kind() != Symbol.Kind.FIELD);
        }
        return fields.size() == 1 ? fields.get(0) : null;
    }

    List<Curve> curves(LimitReader limits) {
        Map<String, List<Double>> ladders = new HashMap<>();
        for (Table table : sheets.all("ladder")) {
            table.text("source");
            table.text("summary", "");
            ladders.put(table.text("name"), resistors(table));
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        for (Table table : sheets.all("curve")) {
            List<Curve.Tap> taps = taps(table);
            List<Double> resistors = ladders.getOrDefault(table.text("ladder", ""), List.of());
            if (table.has("ladder")
                    && resistors.size() < taps.get(taps.size() - 1).code()) {
                table.problem("ladder", "no [[ladder]] of this name has a resistor for each step of the curve");
                resistors = List.of();
            }
            Curve curve = new Curve(
                    table.text("name"),
                    resistors,
                    taps,
                    scope.formula(table, "reversed", Unit.NONE, Formula.FALSE),
                    table.has("monotonic") ? monotonic(table, taps, limits) : null,
                    printed(table, taps.get(0).level().unit()),
                    table.text("summary", ""),
                    table.text("source"));
            if (curves.put(curve.name(), curve) != null) {
                table.problem("name", "another curve is named " + curve.name());
            }
            witnesses.add(table, curve);
        }
        return List.copyOf(curves.values());
    }

    private static List<Double> resistors(Table table) {
        List<Double> resistors = new ArrayList<>();
        for (String text : table.texts("resistors")) {
            double ohms;
            try {
                ohms = Amount.parse(text).value();
            } catch (IllegalArgumentException e) {
                ohms = 0;
            }
            if (ohms <= 0) {
                table.problem("resistors", "a resistor must be a number above 0, not " + text);
            }
            resistors.add(ohms);
        }
        return List.copyOf(resistors);
    }

    private List<Curve.Tap> taps(Table curve) {
        TreeMap<Integer, Curve.Tap> taps = new TreeMap<>();
        Unit unit = Unit.ANY;
        for (Table table : curve.tables("taps")) {
            Curve.Tap tap = new Curve.Tap(table.integer("at", 0, MOST_POINTS), scope.formula(table, "value", unit));
            unit = tap.level().unit();
            if (taps.put(tap.code(), tap) != null) {
                table.problem("at", "the curve has two taps at code " + tap.code());
            }
        }
        if (taps.size() < 2 || taps.firstKey() != 0) {
            curve.problem("taps", "a curve needs a tap at code 0, and at least one more");
            return List.of(new Curve.Tap(0, Formula.UNKNOWN), new Curve.Tap(1, Formula.UNKNOWN));
        }
        return List.copyOf(taps.values());
    }

    /** Levels between taps lie between theirs, so a curve is monotonic just when its taps are in order. */
    private Limit monotonic(Table table, List<Curve.Tap> taps, LimitReader limits) {
        String order = (table.choice("monotonic", Slope.RISING) == Slope.RISING ? " <" : " >")
                + (table.flag("strict", false) ? " " : "= ");
        List<String> steps = new ArrayList<>();
        for (int i = 1; i < taps.size(); i++) {
            steps.add("(" + taps.get(i - 1).level() + ")" + order + "("
                    + taps.get(i).level() + ")");
        }
        return limits.finish(table, "gamma", table.text("name"), scope.parse(String.join(" and ", steps)), List.of());
    }

    private Printed printed(Table table, Unit unit) {
        List<Printed.Row> rows = new ArrayList<>();
        if (ErrataReader.named(table, errata) != table.has("misprinted")) {
            table.problem("misprinted", "`misprinted` rows and the `erratum` that explains them go together");
        }
        addRows(rows, table.table("printed"), unit, "");
        addRows(rows, table.table("misprinted"), unit, table.text("erratum", "?"));
        Table inputs = table.table("given");
        Map<Symbol, Double> given = new LinkedHashMap<>();
        for (String key : inputs.keys()) {
            Symbol symbol = scope.symbol(inputs, key, inputs.spelled(key));
            double value = scope.constant(inputs, key, symbol == null ? Unit.ANY : symbol.unit(), Double.NaN);
            if (symbol != null) {
                given.put(symbol, value);
            }
        }
        return new Printed(List.copyOf(rows), Collections.unmodifiableMap(given));
    }

    private void addRows(List<Printed.Row> rows, Table table, Unit unit, String erratum) {
        for (String key : table.keys()) {
            Formula value = scope.formula(table, key, unit);
            try {
                rows.add(new Printed.Row(Codes.number(key), value, tolerance(value.toString()), erratum));
            } catch (IllegalArgumentException e) {
                table.problem(key, "a printed row: " + e.getMessage());
            }
        }
    }

    /** Half the last digit of a printed number. A row that is a formula is exact. */
    private static double tolerance(String row) {
        try {
            return Amount.parse(row).exact().ulp().doubleValue() / 2;
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }
}
