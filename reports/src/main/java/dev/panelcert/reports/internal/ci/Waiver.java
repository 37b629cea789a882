package dev.panelcert.reports.internal.ci;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.panelcert.model.Finding;
import dev.panelcert.spec.internal.toml.Table;
import org.jspecify.annotations.Nullable;

/**
 * One {@code [[waiver]]}. An empty text or a 0 stands for a key that was left out, and matches anything.
 *
 * @param file from the folder of the waivers; empty if the place is a live {@code driver}
 * @param count how many findings it covers
 */
record Waiver(
        String rule, String file, String driver, String sequence, String code, int line, int count, String reason) {

    static Waiver read(Table table) {
        Waiver waiver = new Waiver(
                table.text("rule"),
                table.text("file", ""),
                table.text("driver", ""),
                table.text("sequence", ""),
                table.text("code", ""),
                table.integer("line", 1, Integer.MAX_VALUE, 0),
                table.integer("count", 1, Integer.MAX_VALUE, 0),
                table.text("reason", ""));
        if (waiver.reason.isBlank()) {
            table.problem("reason", "this waiver has no `reason`; say why the finding is acceptable");
        }
        if (waiver.file.isEmpty() == waiver.driver.isEmpty()) {
            table.problem("file", "a waiver has one place: a `file`, or for certify a `driver`");
        } else if (waiver.file.isEmpty() && (table.has("sequence") || table.has("code") || table.has("line"))) {
            table.problem("driver", "`sequence`, `code` and `line` go with a `file`, and not with a `driver`");
        }
        if (table.has("code") && Code.key(waiver.code).isEmpty()) {
            table.problem("code", "`code` holds no code; quote the line, or leave the key out");
        }
        return waiver;
    }

    /** Whether it covers a finding of its own file or driver, on a line with this text. */
    boolean covers(Finding finding, @Nullable String inSequence, String text) {
        return rule.equalsIgnoreCase(finding.rule())
                && (sequence.isEmpty() || sequence.equals(inSequence))
                && (line == 0 || line == finding.line())
                && (code.isEmpty() || Code.key(code).equals(Code.key(text)));
    }

    /** Higher for a narrower place. */
    int precision() {
        return (line > 0 ? 4 : 0) + (code.isEmpty() ? 0 : 2) + (sequence.isEmpty() ? 0 : 1);
    }

    Waiver counting(int findings) {
        return new Waiver(rule, file, driver, sequence, code, line, findings, reason);
    }

    String place() {
        return file
                + driver
                + (line > 0 ? ":" + line : "")
                + (sequence.isEmpty() ? "" : " (" + sequence + ")")
                + (code.isEmpty() ? "" : " at `" + code + "`");
    }

    String toml() {
        return "[[waiver]]\n" + key("rule", rule) + key("file", file) + key("driver", driver)
                + key("sequence", sequence) + key("code", code) + key("line", line) + key("count", count)
                + key("reason", reason);
    }

    private static String key(String name, int value) {
        return value == 0 ? "" : name + " = " + value + "\n";
    }

    /** JSON's escapes are TOML's too. All but ASCII is escaped, or an odd space would be read back as a plain one. */
    private static String key(String name, String value) {
        StringBuilder text = new StringBuilder();
        new String(JsonStringEncoder.getInstance().quoteAsString(value))
                .codePoints()
                .forEach(c -> {
                    if (c < 0x7F || Character.isLetterOrDigit(c)) {
                        text.appendCodePoint(c);
                    } else {
                        text.append(String.format(c > 0xFFFF ? "\\U%08X" : "\\u%04X", c >> 11 == 0x1B ? 0xFFFD : c));
                    }
                });
        return value.isEmpty() ? "" : name + " = \"" + text + "\"\n";
    }
}
