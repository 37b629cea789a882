package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Dphy;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.formula.Codes;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads what the chip is wired to, and its states. */
final class PinReader {
    private static final int WIDEST_STRAP = 16;

    private PinReader() {}

    static List<Rail> rails(Sheets sheets, Scope scope) {
        List<Rail> rails = new ArrayList<>();
        for (Table table : sheets.all("rail")) {
            rails.add(new Rail(
                    scope.declare(table, Symbol.Kind.RAIL, Unit.VOLT, null),
                    List.copyOf(table.texts("aliases")),
                    scope.constant(table, "typical", Unit.VOLT, Double.NaN),
                    table.flag("required", true),
                    table.text("summary", ""),
                    table.text("source")));
        }
        return List.copyOf(rails);
    }

    static List<Pin> pins(Sheets sheets, Scope scope) {
        List<Pin> pins = new ArrayList<>();
        boolean hasReset = false;
        for (Table table : sheets.all("pin")) {
            int resetsAt = table.integer("resets_at", 0, 1, -1);
            if (hasReset && resetsAt >= 0) {
                table.problem(
                        "resets_at", "another pin is the reset pin; for a second, write an [[effect]] with `resets`");
            }
            hasReset |= resetsAt >= 0;
            pins.add(pin(table, scope.declare(table, Symbol.Kind.PIN, Unit.NONE, null), 1, -1, resetsAt));
        }
        for (Table table : sheets.all("strap")) {
            int width = table.integer("width", 1, WIDEST_STRAP, 1);
            Symbol symbol = scope.declare(table, Symbol.Kind.STRAP, Unit.NONE, allowed(table, width));
            int assumed = table.integer("assume", 0, (1 << width) - 1, -1);
            if (assumed >= 0 && !symbol.allows(assumed)) {
                table.problem("assume", "the assumed code " + assumed + " is not among the allowed ones");
            }
            pins.add(pin(table, symbol, width, assumed, -1));
        }
        return List.copyOf(pins);
    }

    private static Pin pin(Table table, Symbol symbol, int width, int assumed, int resetsAt) {
        return new Pin(
                symbol,
                List.copyOf(table.texts("aliases")),
                width,
                assumed < 0 ? Double.NaN : assumed,
                resetsAt,
                meanings(table, width),
                table.text("summary", ""),
                table.text("source"));
    }

    static List<State> states(Sheets sheets, Scope scope) {
        List<State> states = new ArrayList<>();
        for (Table table : sheets.all("state")) {
            table.require("reset");
            double reset = scope.constant(table, "reset", Unit.NONE, 0);
            states.add(new State(
                    scope.declare(table, Symbol.Kind.STATE, Unit.NONE, null),
                    reset,
                    scope.constant(table, "fragment", Unit.NONE, reset),
                    table.choice("survives", State.Survives.NOTHING),
                    table.text("summary", ""),
                    table.text("source")));
        }
        return List.copyOf(states);
    }

    static List<BusSpec> buses(Sheets sheets) {
        List<BusSpec> buses = new ArrayList<>();
        for (Table table : sheets.all("bus")) {
            String kind = table.text("kind");
            if (!Signal.BUS_KINDS.contains(kind)) {
                table.problem("kind", "`kind` must be one of " + String.join(", ", Signal.BUS_KINDS));
            }
            buses.add(new BusSpec(
                    kind,
                    table.integer("address", 0, 0x7F, -1),
                    table.choice("edge", BusSpec.Edge.UNKNOWN),
                    escapes(table),
                    table.text("summary", ""),
                    table.text("source")));
        }
        return List.copyOf(buses);
    }

    private static List<String> escapes(Table bus) {
        List<String> escapes = List.copyOf(bus.texts("escapes"));
        for (String name : escapes) {
            List<String> known =
                    Dphy.TABLES.commands().stream().map(Dphy.Command::name).toList();
            if (!known.contains(name) || !bus.text("kind").equals("dsi")) {
                bus.problem("escapes", "`escapes` is for a dsi bus, and takes names among " + String.join(", ", known));
            }
        }
        return escapes;
    }

    /** The legal codes of a strap or field, or null if all are. */
    static @Nullable Codes allowed(Table table, int width) {
        if (!table.has("allowed")) {
            return null;
        }
        Codes codes = table.parsed("allowed", Codes::parse, Codes.all(width));
        if (codes.highest() >= 1 << width) {
            table.problem("allowed", "code " + codes.highest() + " does not fit in " + width + " bits");
        }
        return codes.size() == 1 << width ? null : codes;
    }

    /** What the codes of a strap or field mean. A key may be a range. */
    static Map<Integer, String> meanings(Table owner, int width) {
        if (!owner.has("values")) {
            return Map.of();
        }
        Table table = owner.table("values");
        Map<Integer, String> meanings = new TreeMap<>();
        for (String key : table.keys()) {
            String meaning = table.text(key);
            try {
                for (int code : Codes.parse(key).list()) {
                    if (code >= 1 << width || meanings.put(code, meaning) != null) {
                        table.problem(key, "code " + key + " stands twice, or does not fit in " + width + " bits");
                    }
                }
            } catch (IllegalArgumentException e) {
                table.problem(key, "`values`: " + e.getMessage());
            }
        }
        return Collections.unmodifiableMap(meanings);
    }
}
