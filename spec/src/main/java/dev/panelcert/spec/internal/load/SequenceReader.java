package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Codes;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.List;

/** Reads what happens at a trigger: gates, waits and effects. */
record SequenceReader(Scope scope, RegisterMap map, RuleBook book) {
    private static final Trigger.Traffic ANY_TRAFFIC = new Trigger.Traffic(true, true, List.of());

    Gate gate(Table table) {
        return new Gate(
                book.read(table, "registers"),
                traffic(table, "guards"),
                scope.formula(table, "open", Unit.NONE),
                table.flag("blocks", true));
    }

    Wait waiting(Table table) {
        if (table.has("after") == table.has("held")) {
            table.problem("after", "a wait needs either `after` or `held`");
        }
        return new Wait(
                book.read(table, "sequence"),
                table.has("after") ? trigger(table, "after") : null,
                table.has("after") ? scope.formula(table, "given", Unit.NONE, Formula.TRUE) : Formula.TRUE,
                scope.optional(table, "held", Unit.NONE),
                trigger(table, "before"),
                scope.formula(table, "min", Unit.SECOND),
                scope.formula(table, "when", Unit.NONE, Formula.TRUE),
                table.text("after_label", ""),
                table.text("before_label", ""));
    }

    Effect effect(Table table) {
        return new Effect(
                trigger(table, "on"),
                scope.formula(table, "when", Unit.NONE, Formula.TRUE),
                scope.optional(table, "held", Unit.NONE),
                table.has("held") ? scope.formula(table, "min", Unit.SECOND, Formula.FALSE) : Formula.FALSE,
                sets(table, scope),
                table.flag("resets", false),
                table.text("summary", ""),
                table.text("source"));
    }

    static List<Effect.Assignment> sets(Table owner, Scope scope) {
        Table table = owner.table("sets");
        List<Effect.Assignment> sets = new ArrayList<>();
        for (String key : table.keys()) {
            Symbol state = scope.symbol(table, key, table.spelled(key));
            Formula value = scope.formula(table, key, Unit.NONE);
            if (state != null && (state.kind() != Symbol.Kind.STATE || state.slot() == Signal.POWERED.slot())) {
                table.problem(key, "only a [[state]] can be set, and " + state.name() + " is none");
            } else if (state != null) {
                sets.add(new Effect.Assignment(state, value));
            }
        }
        return List.copyOf(sets);
    }

    Trigger trigger(Table table, String key) {
        table.require(key);
        return table.<Trigger>parsed(key, this::parse, ANY_TRAFFIC);
    }

    Trigger.Traffic traffic(Table table, String key) {
        if (trigger(table, key) instanceof Trigger.Traffic traffic) {
            return traffic;
        }
        table.problem(key, "`" + key + "` must start with write, read or command");
        return ANY_TRAFFIC;
    }

    private Trigger parse(String text) {
        String[] words = text.strip().split(" ", -1);
        if (words.length == 1 && (words[0].equals("reset") || words[0].equals("end"))) {
            return words[0].equals("end") ? Trigger.Moment.END : Trigger.Moment.RESET;
        }
        if (!List.of("write", "read", "command").contains(words[0])) {
            Formula condition = scope.parse(text);
            if (!condition.unit().agrees(Unit.NONE)) {
                throw new IllegalArgumentException("a trigger must be true or false, not "
                        + condition.unit().describe());
            }
            return new Trigger.Becomes(condition);
        }
        List<Trigger.Target> targets = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            if (!words[i].isEmpty()) {
                targets.add(target(words[i]));
            }
        }
        return new Trigger.Traffic(!words[0].equals("read"), !words[0].equals("write"), List.copyOf(targets));
    }

    private Trigger.Target target(String word) {
        int colon = word.indexOf(':');
        int page = colon < 0 ? -1 : Codes.number(word.substring(0, colon));
        String digits = word.substring(colon + 1);
        int address = Codes.number(digits.startsWith("0x") ? digits : "0x" + digits);
        for (Register register : map.registers()) {
            if (register.address() == address && (page < 0 || register.page() < 0 || register.page() == page)) {
                return new Trigger.Target(page, address);
            }
        }
        throw new IllegalArgumentException("no register has the address " + word);
    }
}
