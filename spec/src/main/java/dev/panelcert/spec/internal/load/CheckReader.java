package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.toml.Spelling;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which of the model's own checks a device can break, and reads what its TOML says of them. */
final class CheckReader {
    private CheckReader() {}

    static Map<Check, RuleSpec> read(
            Sheets sheets, RuleBook book, RegisterMap map, List<Rail> rails, List<Pin> pins, List<BusSpec> buses) {
        Set<Check> breakable = breakable(map, rails, pins, buses);
        Map<String, Table> given = new LinkedHashMap<>();
        for (Table table : sheets.all("check")) {
            if (given.putIfAbsent(table.text("id"), table) != null) {
                reject(table, "this check is described twice");
            }
        }
        Map<Check, RuleSpec> checks = new EnumMap<>(Check.class);
        List<String> ids = new ArrayList<>();
        for (Check check : Check.values()) {
            String id = Table.word(check);
            ids.add(id);
            Table table = given.remove(id);
            if (table != null) {
                if (!breakable.contains(check)) {
                    table.problem("id", "nothing in this device can break the check " + id + "; remove it");
                }
                checks.put(
                        check,
                        book.add(
                                id,
                                table.text("area", check.area()),
                                table.text("summary", check.summary()),
                                table.choice("severity", check.severity()),
                                table.text("source"),
                                table.text("fix", "")));
            } else if (breakable.contains(check)) {
                String source = check.area().equals("registers") ? map.source() : "";
                checks.put(check, book.add(id, check.area(), check.summary(), check.severity(), source, ""));
            }
        }
        for (Map.Entry<String, Table> unknown : given.entrySet()) {
            reject(unknown.getValue(), "there is no check " + unknown.getKey() + Spelling.hint(unknown.getKey(), ids));
        }
        return Collections.unmodifiableMap(checks);
    }

    /** The table is not read any further, and its other keys are not to be reported as unknown for that. */
    private static void reject(Table table, String problem) {
        table.problem("id", problem);
        table.keys().forEach(table::has);
    }

    private static Set<Check> breakable(RegisterMap map, List<Rail> rails, List<Pin> pins, List<BusSpec> buses) {
        Set<Check> checks = EnumSet.of(Check.UNLISTED_ADDRESS, Check.NOT_JUDGED);
        boolean listens = !map.registers().isEmpty();
        boolean onlyI2c = !buses.isEmpty();
        for (BusSpec bus : buses) {
            when(checks, !bus.escapes().isEmpty(), Check.ESCAPE_COMMAND);
            when(checks, !bus.escapes().isEmpty(), Check.LANE_SEQUENCE);
            onlyI2c &= bus.kind().equals("i2c");
            when(
                    checks,
                    map.style() == RegisterMap.Style.FRAMES && !bus.kind().startsWith("spi"),
                    Check.UNDOCUMENTED_DATA);
        }
        when(checks, !buses.isEmpty() && buses.size() < Signal.BUS_KINDS.size(), Check.BUS);
        for (Rail rail : rails) {
            when(checks, listens && rail.required(), Check.UNPOWERED);
        }
        for (Pin pin : pins) {
            when(checks, listens && pin.resetsAt() >= 0, Check.IN_RESET);
            when(checks, pin.symbol().allowed() != null, Check.STRAP);
        }
        boolean bursts = map.style() == RegisterMap.Style.BURST;
        for (Register register : map.registers()) {
            boolean takesData = register.writable() && register.documented();
            when(checks, !register.documented(), Check.UNDOCUMENTED_DATA);
            when(checks, !register.writable(), Check.READ_ONLY);
            when(checks, !register.readable(), Check.WRITE_ONLY);
            when(checks, takesData && !bursts, Check.TOO_MANY_PARAMETERS);
            for (Parameter parameter : register.parameters()) {
                when(checks, register.readable(), Check.READ_BACK);
                when(checks, takesData && !(bursts && onlyI2c), Check.TOO_FEW_PARAMETERS);
                when(checks, takesData && parameter.fixedMask() != 0, Check.FIXED_BITS);
                when(checks, takesData && parameter.reserved() != 0, Check.RESERVED_BITS);
                for (Field field : parameter.fields()) {
                    boolean limited = field.symbol() != null && field.symbol().allowed() != null;
                    when(checks, takesData && limited && !field.readOnly(), Check.RESERVED_CODE);
                    if (map.page() != null && map.page().equals(field.symbol())) {
                        for (int page = 0; page < 1 << field.width(); page++) {
                            when(checks, !map.hasPage(page), Check.UNLISTED_PAGE);
                        }
                    }
                }
            }
        }
        return checks;
    }

    private static void when(Set<Check> checks, boolean condition, Check check) {
        if (condition) {
            checks.add(check);
        }
    }
}
