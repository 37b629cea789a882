package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Verb;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Spelling;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a live driver's calls must achieve. Their rules are kept apart from the model's, which no call reaches. */
final class CallReader {
    private static final String AREA = "calls";
    private static final String PROTOCOL = "the adapter protocol";

    private final Scope scope;
    private final RuleBook book;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final List<Calls.Setting> settings = new ArrayList<>();

    private CallReader(Scope scope, RuleBook book) {
        this.scope = scope;
        this.book = book;
    }

    /** Null if the device describes no call. {@code book} is an empty one. */
    static @Nullable Calls read(Sheets sheets, Scope scope, RegisterMap map, RuleBook book) {
        Table header = sheets.one("calls");
        List<Table> tables = sheets.all("call");
        if (header == null && tables.isEmpty()) {
            return null;
        }
        Table first = header == null ? tables.get(0) : header;
        Table shared = header == null ? sheets.files().get(0).table("calls") : header;
        CallReader reader = new CallReader(scope, book);
        reader.readSettings(shared, map);
        Map<Verb, Calls.Duty> duties = new EnumMap<>(Verb.class);
        for (Table table : tables) {
            Verb verb = table.choice("name", Verb.INIT);
            table.require("name");
            if (duties.put(verb, reader.duty(table, verb)) != null && Verb.named(table.text("name")) != null) {
                table.problem("name", "another [[call]] describes " + verb.word());
            }
        }
        if (!duties.containsKey(Verb.INIT)) {
            first.problem("name", "every sequence begins with init, so one [[call]] must have name = \"init\"");
        }
        RuleSpec refused = new RuleSpec(
                -1,
                book.device() + ".call.refused",
                AREA,
                "A call whose write the bus refused ends in an error",
                Severity.ERROR,
                PROTOCOL,
                "check the result of every write, and hand a failure to the caller");
        Set<Symbol> inputs = new HashSet<>();
        for (Calls.Setting setting : reader.settings) {
            inputs.addAll(setting.value().inputs());
        }
        return new Calls(
                List.copyOf(reader.settings),
                inputs,
                Collections.unmodifiableMap(duties),
                refused,
                List.copyOf(shared.texts("assumes")));
    }

    private void readSettings(Table header, RegisterMap map) {
        List<String> excepted = header.texts("not_settings");
        for (Register register : map.registers()) {
            for (Field field : register.fields()) {
                if (register.writable() && !field.readOnly() && field.symbol() != null) {
                    fields.put(field.name(), field);
                    if (!field.symbol().equals(map.page()) && !excepted.contains(field.name())) {
                        names.add(field.name());
                        settings.add(new Calls.Setting(
                                field.name() + " in " + Register.hex(register.address()),
                                Formula.of(field.symbol(), false),
                                field.values()));
                    }
                }
            }
        }
        for (String name : excepted) {
            if (!fields.containsKey(name)) {
                header.problem(
                        "not_settings", "no writable field is named " + name + Spelling.hint(name, fields.keySet()));
            }
        }
        for (Table table : header.tables("settings")) {
            String name = table.text("name");
            if (names.contains(name)) {
                table.problem("name", name + " is already a setting");
            }
            Table values = table.table("values");
            Map<Integer, String> meanings = new HashMap<>();
            for (String code : values.keys()) {
                String meaning = values.text(code);
                if (code.matches("[0-9]{1,9}")) {
                    meanings.put(Integer.parseInt(code), meaning);
                } else {
                    values.problem(code, "the keys of `values` are whole numbers, not " + code);
                }
            }
            names.add(name);
            settings.add(new Calls.Setting(name, scope.formula(table, "value", Unit.NONE), Map.copyOf(meanings)));
        }
        header.text("summary", "");
        header.text("source", "");
    }

    private Calls.Duty duty(Table table, Verb verb) {
        List<Calls.Goal> goals = new ArrayList<>();
        Set<Integer> about = new HashSet<>();
        Table sets = table.table("sets");
        for (String name : sets.keys()) {
            int setting = setting(sets, name, name);
            about.add(setting);
            Calls.Goal goal = goal(sets, name, setting, verb);
            goals.add(goal);
            checkReach(sets, name, verb, goal);
        }
        for (String name : table.texts("may_change")) {
            about.add(setting(table, "may_change", name));
        }
        String notJudged = table.text("not_judged", "");
        if (goals.isEmpty() == notJudged.isEmpty()) {
            table.problem("sets", "a call has either `sets`, or `not_judged` with the reason why it has none");
        }
        for (int i = 0; i < verb.arguments().size() && !goals.isEmpty(); i++) {
            int argument = i;
            if (goals.stream().noneMatch(goal -> goal.argument() == argument)) {
                table.problem(
                        "sets",
                        "nothing is set to the argument \"" + verb.arguments().get(i) + "\" of " + verb.word());
            }
        }
        boolean free = verb == Verb.INIT || verb == Verb.SHUTDOWN;
        if (free && table.has("may_change")) {
            table.problem("may_change", verb.word() + " may change anything; remove `may_change`");
        }
        String id = "call." + verb.word();
        String source = table.text("source");
        RuleSpec effect =
                book.add(id + ".effect", AREA, table.text("summary"), Severity.ERROR, source, table.text("fix", ""));
        RuleSpec sideEffect = free
                ? null
                : book.add(
                        id + ".side-effect",
                        AREA,
                        "The call " + verb.word() + " changes no setting that it is not about",
                        Severity.ERROR,
                        source,
                        "keep the other settings, and the other bits of a shared register, as they were");
        return new Calls.Duty(List.copyOf(goals), Set.copyOf(about), notJudged, effect, sideEffect);
    }

    private static Calls.Goal goal(Table sets, String key, int setting, Verb verb) {
        if (!(sets.value(key) instanceof String word)) {
            return new Calls.Goal(setting, -1, sets.integer(key, 0, Integer.MAX_VALUE));
        }
        List<String> arguments = verb.arguments();
        if (!arguments.contains(word)) {
            sets.problem(
                    key,
                    verb.word() + " has no argument named " + word + "; give a whole number"
                            + (arguments.isEmpty() ? "" : ", or one of " + String.join(", ", arguments)));
        }
        return new Calls.Goal(setting, arguments.indexOf(word), 0);
    }

    /** A goal that no driver could reach would fail them all. */
    private void checkReach(Table sets, String name, Verb verb, Calls.Goal goal) {
        Field field = fields.get(name);
        if (field == null) {
            return;
        }
        int most = goal.argument() < 0 ? goal.constant() : verb == Verb.BRIGHTNESS ? 255 : verb == Verb.FORMAT ? 24 : 1;
        if (most >= 1 << field.width() || !field.allows(most)) {
            sets.problem(name, name + " cannot hold " + most + "; set a formula of it, from [[calls.settings]]");
        } else if (verb == Verb.MIRROR && goal.argument() >= 0 && field.width() > 1) {
            sets.problem(name, "a scan direction is 0 or 1, but " + name + " has " + field.width() + " bits");
        }
    }

    private int setting(Table table, String key, String name) {
        if (!names.contains(name)) {
            String hint = Spelling.hint(name, names);
            table.problem(
                    key,
                    "no setting is named " + name
                            + (hint.isEmpty() ? "; name a writable field, or add it to [[calls.settings]]" : hint));
        }
        return names.indexOf(name);
    }
}
