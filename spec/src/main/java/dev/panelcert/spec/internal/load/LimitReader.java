package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Fact;
import dev.panelcert.spec.internal.Interval;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Measurand;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.List;

/** Reads limits and facts. */
record LimitReader(Scope scope, RuleBook book, SequenceReader triggers) {
    Limit limit(Table table) {
        boolean required = table.has("require");
        Formula value = required ? scope.formula(table, "require", Unit.NONE) : scope.formula(table, "value", Unit.ANY);
        return finish(
                table,
                "limits",
                table.text("label", value.toString()),
                value,
                required ? List.of() : bounds(table, value.unit()));
    }

    /** Reads the keys that say when a limit applies. */
    Limit finish(Table table, String area, String label, Formula value, List<Limit.Bound> bounds) {
        RuleSpec rule = book.read(table, area);
        Formula when = scope.formula(table, "when", Unit.NONE, Formula.TRUE);
        Formula warningWhen = scope.formula(table, "warning_when", Unit.NONE, Formula.FALSE);
        Trigger on = table.has("on") ? triggers.trigger(table, "on") : null;
        Limit limit = new Limit(rule, label, value, bounds, when, warningWhen, Limit.Judged.AT_ONCE, on);
        Limit.Judged usual = Limit.Judged.AT_ONCE;
        for (Symbol input : limit.inputs()) {
            usual = input.kind() == Symbol.Kind.FIELD ? Limit.Judged.OUTPUTS_ON : usual;
        }
        return new Limit(rule, label, value, bounds, when, warningWhen, table.choice("judged", usual), on);
    }

    Interval interval(Table table) {
        table.require("measure");
        Measurand measurand = table.parsed("measure", Measurand::named, Measurand.SPI_SETUP);
        return new Interval(
                book.read(table, "bus"),
                measurand,
                bounds(table, measurand.unit()),
                scope.formula(table, "when", Unit.NONE, Formula.TRUE));
    }

    private List<Limit.Bound> bounds(Table table, Unit unit) {
        List<Limit.Bound> bounds = new ArrayList<>();
        for (Limit.Side side : Limit.Side.values()) {
            addBound(bounds, table, Table.word(side), side, unit);
        }
        addBound(bounds, table, "warn_min", Limit.Side.MIN, unit);
        addBound(bounds, table, "warn_max", Limit.Side.MAX, unit);
        if (bounds.isEmpty()) {
            table.problem("value", "the limit has no bound; give `min`, `max`, `above`, `below` or `equals`");
        }
        return List.copyOf(bounds);
    }

    private void addBound(List<Limit.Bound> bounds, Table table, String key, Limit.Side side, Unit unit) {
        Formula at = scope.optional(table, key, unit);
        if (at == null) {
            return;
        }
        Limit.Bound bound = new Limit.Bound(side, at, key.startsWith("warn"));
        for (Limit.Bound other : bounds) {
            if (other.excludes(constant(at), constant(other.at()))) {
                table.problem(key, "`" + key + "` is " + at + ", beyond the limit's other bound of " + other.at());
            }
        }
        bounds.add(bound);
    }

    Fact fact(Table table) {
        Formula[] columns = new Formula[3];
        String[] keys = {"min", "typ", "max"};
        Formula before = Formula.UNKNOWN;
        for (int i = 0; i < keys.length; i++) {
            if (table.has(keys[i])) {
                columns[i] = scope.formula(table, keys[i], before.unit());
                if (Formula.difference(constant(before), constant(columns[i])) > 0) {
                    table.problem(
                            keys[i], "`" + keys[i] + "` is " + columns[i] + ", under the " + before + " before it");
                }
                before = columns[i];
            }
        }
        return new Fact(
                table.text("name"),
                table.text("group", ""),
                columns[0],
                columns[1],
                columns[2],
                table.text("not_judged"),
                table.text("summary", ""),
                table.text("source"));
    }

    private static double constant(Formula formula) {
        return formula.inputs().isEmpty() ? formula.eval(new double[0]) : Double.NaN;
    }
}
