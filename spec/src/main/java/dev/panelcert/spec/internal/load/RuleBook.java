package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.toml.Spelling;
import dev.panelcert.spec.internal.toml.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers a device's rules as they are read, and keeps their ids apart. */
final class RuleBook {
    private final String device;
    private final String datasheet;
    private final Map<String, RuleSpec> rules = new LinkedHashMap<>();

    RuleBook(String device, String datasheet) {
        this.device = device;
        this.datasheet = datasheet;
    }

    /** Reads the keys that every rule has. */
    RuleSpec read(Table table, String area) {
        String id = id(table);
        if (rules.containsKey(id)) {
            table.problem("id", "another rule has the id " + id);
            id += "#" + rules.size();
        }
        return add(
                id,
                table.text("area", area),
                table.text("summary"),
                table.choice("severity", Severity.ERROR),
                table.text("source"),
                table.text("fix", ""));
    }

    RuleSpec add(String id, String area, String summary, Severity severity, String source, String fix) {
        String cited = source.isEmpty() ? datasheet : datasheet + ", " + source;
        RuleSpec rule = new RuleSpec(rules.size(), device + "." + id, area, summary, severity, cited, fix);
        rules.put(id, rule);
        return rule;
    }

    /** The rule that a key names, or null after recording the problem. */
    @Nullable
    RuleSpec named(Table table, String key) {
        String id = table.text(key);
        RuleSpec rule = rules.get(id);
        if (rule == null) {
            table.problem(key, "the device has no rule " + id + Spelling.hint(id, rules.keySet()));
        }
        return rule;
    }

    String device() {
        return device;
    }

    List<RuleSpec> rules() {
        return List.copyOf(rules.values());
    }

    /** A table's id. Ids end up in file names and links, so few characters may stand in them. */
    static String id(Table table) {
        String id = table.text("id").toLowerCase(Locale.ROOT);
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (c >= 0x80 || !(Character.isLetterOrDigit(c) || (i > 0 && "-._".indexOf(c) >= 0))) {
                table.problem("id", "the id '" + id + "' must be letters and digits, joined by . - or _");
            }
        }
        return id;
    }
}
