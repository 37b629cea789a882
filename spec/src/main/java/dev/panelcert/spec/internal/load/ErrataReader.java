package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Erratum;
import dev.panelcert.spec.internal.Practice;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Softening;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Spelling;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads errata and field practice, and what they soften. */
record ErrataReader(Scope scope, RuleBook book, SequenceReader triggers) {
    private enum To {
        WARNING,
        NOTE,
        NOTHING
    }

    /** The ids of an array's tables. */
    static Set<String> ids(List<Table> tables) {
        Set<String> ids = new LinkedHashSet<>();
        for (Table table : tables) {
            if (!ids.add(RuleBook.id(table))) {
                table.problem("id", "the id " + table.text("id") + " stands twice");
            }
        }
        return ids;
    }

    /** Whether a table names an erratum, which must be one of {@code errata}. */
    static boolean named(Table table, Set<String> errata) {
        String id = table.text("erratum", "");
        if (!id.isEmpty() && !errata.contains(id)) {
            table.problem("erratum", "there is no erratum " + id + Spelling.hint(id, errata));
        }
        return !id.isEmpty();
    }

    Erratum erratum(Table table) {
        String id = RuleBook.id(table);
        String reading = table.text("reading");
        table.text("summary", "");
        return new Erratum(
                id,
                table.text("says"),
                reading,
                softens(table, false, "erratum " + id + ": " + reading),
                table.text("source"));
    }

    Practice practice(Table table) {
        String summary = table.text("summary");
        return new Practice(
                RuleBook.id(table),
                summary,
                table.text("evidence"),
                softens(table, true, "field practice: " + summary),
                table.text("source", ""));
    }

    private List<Softening> softens(Table owner, boolean practice, String reason) {
        List<Softening> softens = new ArrayList<>();
        for (Table table : owner.tables("softens")) {
            RuleSpec rule = book.named(table, "rule");
            Severity to = switch (table.choice("to", To.WARNING)) {
                case WARNING -> Severity.WARNING;
                case NOTE -> Severity.NOTE;
                case NOTHING -> null;
            };
            Trigger.Traffic access = table.has("access") ? triggers.traffic(table, "access") : null;
            Formula when = scope.formula(table, "when", Unit.NONE, Formula.TRUE);
            List<String> data = patterns(table);
            boolean accepts = table.flag("accepts", false);
            if (rule != null) {
                softens.add(new Softening(rule, access, data, when, to, accepts, practice, reason));
            }
        }
        return List.copyOf(softens);
    }

    private static List<String> patterns(Table table) {
        List<String> patterns = new ArrayList<>();
        for (String text : table.texts("data")) {
            String digits = text.replace(" ", "").toUpperCase(Locale.ROOT);
            boolean valid = digits.length() % 2 == 0;
            for (int i = 0; i < digits.length(); i++) {
                valid &= digits.charAt(i) == 'X' || HexFormat.isHexDigit(digits.charAt(i));
            }
            if (!valid) {
                table.problem("data", "'" + text + "' must be hex bytes, with x for any digit");
            }
            patterns.add(digits);
        }
        return List.copyOf(patterns);
    }
}
