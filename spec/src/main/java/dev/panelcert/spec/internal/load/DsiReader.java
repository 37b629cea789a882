package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.dsi.Protocol;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a device's {@code [dsi]} table. It leaves the shared tables alone, which only a run with packets needs. */
final class DsiReader {
    private DsiReader() {}

    static @Nullable DsiSpec read(@Nullable Table table, Scope scope, RuleBook book, RegisterMap map) {
        if (table == null) {
            return null;
        }
        table.require("receives");
        Symbol lines = table.has("frame_lines") ? scope.symbol(table, "frame_lines", table.text("frame_lines")) : null;
        if (lines != null && lines.kind() != Symbol.Kind.STATE) {
            table.problem("frame_lines", "`frame_lines` must name a state");
        }
        if (table.has("frame_lines") != table.has("max_frame_lines")) {
            table.problem("frame_lines", "give both `frame_lines` and `max_frame_lines`, or neither");
        }
        return new DsiSpec(
                table.integer("channel", 0, 3, 0),
                table.bitSet("receives", Protocol.TYPES),
                table.bitSet("tolerates", Protocol.TYPES),
                table.bitSet("sends", Protocol.TYPES),
                address(table, "error_register", map),
                address(table, "error_flag_register", map),
                (int) table.bitSet("unclear_error_bits", 16),
                scope.formula(table, "pixel_bits", Unit.NONE, Formula.UNKNOWN),
                scope.formula(table, "line_pixels", Unit.NONE, Formula.UNKNOWN),
                lines,
                scope.formula(table, "max_frame_lines", Unit.NONE, Formula.UNKNOWN),
                checks(table, book),
                table.text("source"));
    }

    /** What only {@code spec lint} pays for: the device's data types, held against the shared tables. */
    static void lint(Table table, DsiSpec dsi) {
        known(table, "receives", dsi.receives(), Protocol.dsi().host());
        known(table, "tolerates", dsi.tolerates(), Protocol.dsi().host());
        known(table, "sends", dsi.sends(), Protocol.dsi().device());
        if ((dsi.receives() & dsi.tolerates()) != 0) {
            table.problem("tolerates", "a data type stands in both `receives` and `tolerates`; keep one");
        }
    }

    private static void known(Table table, String key, long codes, List<DataType> types) {
        for (DataType type : types) {
            if (DsiSpec.has(codes, type) && type.name().isEmpty()) {
                table.problem(key, "the DSI tables have no " + type.label() + " in this direction");
            }
        }
    }

    private static int address(Table table, String key, RegisterMap map) {
        int address = table.integer(key, 0, 0xFF, -1);
        Register register = map.find(-1, address);
        if (address >= 0 && (register == null || !register.readable())) {
            table.problem(key, "`" + key + "` must be the address of a register that can be read on every page");
        }
        return address;
    }

    private static Map<DsiCheck, RuleSpec> checks(Table table, RuleBook book) {
        Map<DsiCheck, RuleSpec> checks = new EnumMap<>(DsiCheck.class);
        String general = table.text("source");
        for (DsiCheck check : DsiCheck.values()) {
            if (table.has(keyNeededBy(check))) {
                String id = Table.word(check);
                String source = table.table("sources").text(id, general);
                checks.put(check, book.add("dsi." + id, "dsi", check.summary(), check.severity(), source, ""));
            }
        }
        return Collections.unmodifiableMap(checks);
    }

    private static String keyNeededBy(DsiCheck check) {
        return switch (check) {
            case RESPONSE, ERROR_REPORT, REPORTED_FAULT, RETURN_SIZE -> "sends";
            case ERROR_FLAG -> "error_flag_register";
            case PIXEL_FORMAT -> "pixel_bits";
            case PIXEL_GROUP, LINE_LENGTH -> "line_pixels";
            case FRAME_HEIGHT -> "frame_lines";
            default -> "receives";
        };
    }
}
