package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Codes;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Spelling;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A device's names. Symbols are declared first; a quantity is parsed when it is first used, so order is free. */
final class Scope {
    private static final String HBLANK = "video.hfp + video.hsync + video.hbp";
    private static final String VBLANK = "video.vfp + video.vsync + video.vbp";
    /** A total that a mode gives stands in for its parts. Once derived, its name means whichever is known. */
    private static final String[][] DERIVED = {
        {"video.hblank", "otherwise(video.htotal - video.hactive, " + HBLANK + ")"},
        {"video.vblank", "otherwise(video.vtotal - video.vactive, " + VBLANK + ")"},
        {"video.htotal", "otherwise(video.htotal, video.hactive + " + HBLANK + ")"},
        {"video.vtotal", "otherwise(video.vtotal, video.vactive + " + VBLANK + ")"},
        {"line_rate", "video.pclk / video.htotal"},
        {"frame_rate", "otherwise(video.pclk / video.frame, line_rate / video.vtotal)"},
    };

    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "unknown");

    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Map<String, Table> quantities = new LinkedHashMap<>();
    private final Map<String, Formula> parsed = new HashMap<>();
    private final Set<String> parsing = new HashSet<>();
    private final Formula.Names plain = name -> resolve(name, false);
    private final Formula.Names guarded = name -> resolve(name, true);

    Scope() {
        for (Signal signal : Signal.values()) {
            symbols.put(signal.symbol().name(), signal.symbol());
        }
        for (String[] derived : DERIVED) {
            parsed.put(derived[0], Formula.parse(derived[1], plain));
        }
    }

    Symbol declare(Table table, Symbol.Kind kind, Unit unit, @Nullable Codes allowed) {
        String name = freeName(table);
        Symbol symbol = new Symbol(name, kind, symbols.size(), unit, allowed);
        symbols.put(name, symbol);
        return symbol;
    }

    /** Declares a quantity, and gives its name. */
    String declareQuantity(Table table) {
        String name = freeName(table);
        quantities.put(name, table);
        return name;
    }

    /** The table's name, or a stand-in if that cannot be used. */
    private String freeName(Table table) {
        String name = table.text("name");
        if (symbols.containsKey(name) || quantities.containsKey(name) || parsed.containsKey(name)) {
            table.problem(
                    "name",
                    "the name " + name + " is taken; fields, states, pins, rails and quantities share one space");
            return name + "#" + (symbols.size() + quantities.size());
        }
        boolean usable = !KEYWORDS.contains(name);
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            usable &= c < 0x80 && (Character.isLetter(c) || c == '_' || (i > 0 && Character.isDigit(c)));
        }
        if (!usable) {
            table.problem("name", "formulas cannot use the name '" + name + "'; use letters, digits and _");
        }
        return name;
    }

    List<Symbol> symbols() {
        return List.copyOf(symbols.values());
    }

    /** The symbol that {@code name} means, or null after recording the problem at {@code key}. */
    @Nullable
    Symbol symbol(Table table, String key, String name) {
        Symbol symbol = symbols.get(name);
        if (symbol == null) {
            table.problem(key, "no field, state, pin or rail is named " + name + Spelling.hint(name, symbols.keySet()));
        }
        return symbol;
    }

    /** A formula that must be there, in {@code unit}. */
    Formula formula(Table table, String key, Unit unit) {
        table.require(key);
        return formula(table, key, unit, Formula.UNKNOWN);
    }

    Formula formula(Table table, String key, Unit unit, Formula fallback) {
        Formula formula = table.parsed(key, this::parse, fallback);
        if (table.has(key) && !formula.unit().agrees(unit)) {
            table.problem(key, "`" + key + "` is " + formula.unit().describe() + ", but must be " + unit.describe());
            return Formula.UNKNOWN;
        }
        return formula;
    }

    /** A formula that may be left out. */
    @Nullable
    Formula optional(Table table, String key, Unit unit) {
        return table.has(key) ? formula(table, key, unit) : null;
    }

    /** A number that uses no name. */
    double constant(Table table, String key, Unit unit, double fallback) {
        Formula formula = optional(table, key, unit);
        if (formula != null && !formula.inputs().isEmpty()) {
            table.problem(key, "`" + key + "` must be a constant");
            return fallback;
        }
        return formula == null ? fallback : formula.eval(new double[0]);
    }

    /** Throws IllegalArgumentException. */
    Formula parse(String text) {
        return Formula.parse(text, plain);
    }

    /** What a quantity's name means. */
    Formula quantity(String name) {
        return resolve(name, true);
    }

    private Formula resolve(String name, boolean guard) {
        Formula formula = parsed.get(name);
        if (formula != null) {
            return formula;
        }
        Symbol symbol = symbols.get(name);
        if (symbol != null) {
            return Formula.of(symbol, guard);
        }
        Table table = quantities.get(name);
        if (table == null) {
            List<String> names = new ArrayList<>(symbols.keySet());
            names.addAll(quantities.keySet());
            names.addAll(parsed.keySet());
            throw new IllegalArgumentException("nothing is named " + name + Spelling.hint(name, names));
        }
        if (!parsing.add(name)) {
            throw new IllegalArgumentException(name + " is defined by way of itself");
        }
        formula = definition(table);
        parsed.put(name, formula);
        return formula;
    }

    private Formula definition(Table table) {
        if (!table.has("table")) {
            table.require("formula");
            return table.parsed("formula", text -> Formula.parse(text, guarded), Formula.UNKNOWN);
        }
        try {
            return Formula.parse(
                    "pick(" + table.text("code") + ", " + String.join(", ", table.texts("table")) + ")", guarded);
        } catch (IllegalArgumentException e) {
            table.problem("table", "`table`: " + e.getMessage());
            return Formula.UNKNOWN;
        }
    }
}
