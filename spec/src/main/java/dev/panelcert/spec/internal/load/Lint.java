package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Softening;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds what loads, but cannot be what the author meant. Only {@code spec lint} pays for these checks. */
record Lint(Sheets sheets, DeviceSpec device) {
    /** The checks whose outcome the register and the bytes alone decide. */
    private static final List<Check> BY_DATA = List.of(
            Check.FIXED_BITS,
            Check.RESERVED_BITS,
            Check.RESERVED_CODE,
            Check.TOO_FEW_PARAMETERS,
            Check.TOO_MANY_PARAMETERS);

    void run() {
        spellings(sheets.all("rail"));
        List<Table> pins = new ArrayList<>(sheets.all("pin"));
        pins.addAll(sheets.all("strap"));
        spellings(pins);
        for (int i = 0; i < device.errata().size(); i++) {
            softens(sheets.all("erratum").get(i), device.errata().get(i).softens());
        }
        for (int i = 0; i < device.practices().size(); i++) {
            softens(sheets.all("practice").get(i), device.practices().get(i).softens());
        }
        for (Table register : sheets.all("register")) {
            if (!register.has("for") && register.text("name").matches(".*\\{\\w+}.*")) {
                register.problem("name", "the name has a placeholder, but the table has no `for`");
            }
        }
        Table dsi = sheets.one("dsi");
        if (dsi != null && device.dsi() != null) {
            DsiReader.lint(dsi, device.dsi());
        }
        sheets.files().forEach(Table::rejectIdleRepeats);
    }

    /** A trace names rails and pins in any letter case, so each spelling must lead to one of them. */
    private static void spellings(List<Table> tables) {
        Map<String, String> owners = new HashMap<>();
        for (Table table : tables) {
            if (table.has("resets_at")) {
                owners.put("reset", table.text("name"));
            }
        }
        for (String key : List.of("name", "aliases")) {
            for (Table table : tables) {
                String name = table.text("name");
                for (String spelling : key.equals("name") ? List.of(name) : table.texts(key)) {
                    String owner = owners.putIfAbsent(spelling.toLowerCase(Locale.ROOT), name);
                    if (owner != null && !owner.equals(name)) {
                        table.problem(key, "in a trace, " + spelling + " already means " + owner);
                    }
                }
            }
        }
    }

    private void softens(Table owner, List<Softening> softens) {
        List<Table> tables = owner.tables("softens");
        // The lists differ only where a rule is misnamed, which is already reported.
        for (int i = 0; tables.size() == softens.size() && i < tables.size(); i++) {
            Softening softening = softens.get(i);
            Table table = tables.get(i);
            if (softening.to() != null
                    && softening.to().compareTo(softening.rule().severity()) >= 0
                    && !softening.accepts()) {
                table.problem(
                        "rule",
                        "this softens nothing: the rule is already a "
                                + softening.rule().severity().label());
            }
            for (Check check : BY_DATA) {
                if (softening.rule().equals(device.checks().get(check))) {
                    patterns(table, softening, check);
                }
            }
        }
    }

    private void patterns(Table table, Softening softening, Check check) {
        Trigger.Traffic access = softening.access();
        List<Register> reached = device.map().registers().stream()
                .filter(each -> access == null || reaches(access, each))
                .toList();
        for (String pattern : softening.data()) {
            // A pattern that is not hex is already reported.
            if (pattern.matches("([0-9A-FX]{2})*")
                    && reached.stream().noneMatch(each -> breaks(check, each, pattern))) {
                table.problem(
                        "data",
                        "this no longer bites: no write that matches '" + pattern + "' breaks " + Table.word(check));
            }
        }
    }

    private static boolean reaches(Trigger.Traffic access, Register register) {
        return access.matches(true, register.page(), register.address())
                || (register.page() < 0
                        && access.targets().stream()
                                .anyMatch(each -> access.matches(true, each.page(), register.address())));
    }

    private static boolean breaks(Check check, Register register, String pattern) {
        int given = pattern.length() / 2;
        int wanted = register.parameters().size();
        if (check == Check.TOO_FEW_PARAMETERS || check == Check.TOO_MANY_PARAMETERS) {
            return check == Check.TOO_FEW_PARAMETERS ? given < wanted : given > wanted;
        }
        for (int i = 0; i < Math.min(given, wanted); i++) {
            Parameter parameter = register.parameters().get(i);
            String digits = pattern.substring(2 * i, 2 * i + 2);
            int bits = HexFormat.fromHexDigits(digits.replace('X', '0'));
            int mask = (digits.charAt(0) == 'X' ? 0 : 0xF0) | (digits.charAt(1) == 'X' ? 0 : 0x0F);
            if (IntStream.range(0, 0x100)
                    .anyMatch(value -> (value & mask) == bits && breaks(check, parameter, value))) {
                return true;
            }
        }
        return false;
    }

    private static boolean breaks(Check check, Parameter parameter, int value) {
        if (check == Check.RESERVED_CODE) {
            for (Field field : parameter.fields()) {
                if (!field.readOnly() && !field.allows(field.extract(value))) {
                    return true;
                }
            }
            return false;
        }
        return check == Check.FIXED_BITS
                ? (value & parameter.fixedMask()) != parameter.fixed()
                : (value & parameter.reserved()) != 0;
    }
}
