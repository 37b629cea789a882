package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the interface and its registers. Constructing it declares their fields. */
final class RegisterReader {
    private static final int MOST_PARAMETERS = 1024;

    private enum UnnamedBits {
        IGNORED,
        RESERVED
    }

    private final Scope scope;
    private final @Nullable Table header;
    private final Map<Table, List<FieldReader.Placed>> tables = new LinkedHashMap<>();
    private final List<Effect> effects = new ArrayList<>();

    RegisterReader(Sheets sheets, Scope scope) {
        this.scope = scope;
        header = sheets.one("interface");
        for (Table table : sheets.all("register")) {
            List<FieldReader.Placed> fields = new ArrayList<>();
            for (Table field : table.tables("fields")) {
                fields.add(FieldReader.Placed.declare(field, scope));
            }
            tables.put(table, fields);
        }
    }

    RegisterMap read(Set<String> errata) {
        RegisterMap.Style style = RegisterMap.Style.COMMANDS;
        if (header == null) {
            return new RegisterMap(
                    style, null, RegisterMap.ShortWrite.IGNORED, null, registers(style, null, false, errata), "", "");
        }
        style = header.choice("style", style);
        Symbol page = header.has("page") ? scope.symbol(header, "page", header.text("page")) : null;
        if (page != null && page.kind() != Symbol.Kind.FIELD) {
            header.problem("page", "`page` must name a register field");
        }
        boolean reserved = header.choice("unnamed_bits", UnnamedBits.IGNORED) == UnnamedBits.RESERVED;
        return new RegisterMap(
                style,
                page,
                header.choice("short_write", RegisterMap.ShortWrite.IGNORED),
                scope.optional(header, "latch", Unit.SECOND),
                registers(style, page, reserved, errata),
                header.text("summary", ""),
                header.text("source"));
    }

    /** What the registers' {@code sets} and {@code resets} keys say. Whole after {@link #read}. */
    List<Effect> effects() {
        return effects;
    }

    private List<Register> registers(
            RegisterMap.Style style, @Nullable Symbol pageField, boolean reserved, Set<String> errata) {
        List<Register> registers = new ArrayList<>();
        Map<Integer, List<Register>> byAddress = new HashMap<>();
        int offset = 0;
        for (Map.Entry<Table, List<FieldReader.Placed>> entry : tables.entrySet()) {
            Table table = entry.getKey();
            boolean documented = !"unknown".equals(table.value("parameters"));
            int count = documented ? table.integer("parameters", 0, MOST_PARAMETERS, 1) : 0;
            if (documented && count != 1 && style != RegisterMap.Style.COMMANDS) {
                table.problem("parameters", "in this interface's style, each address holds one byte");
            }
            Register register = new Register(
                    table.text("name"),
                    table.integer("page", 0, 0xFF, -1),
                    table.integer("address", 0, 0xFF),
                    table.choice("access", Register.Access.RW),
                    documented,
                    new FieldReader(table, count).read(entry.getValue(), scope, reserved, errata),
                    offset,
                    table.text("summary", ""),
                    table.text("source"));
            if (register.page() >= 0 && pageField == null) {
                table.problem("page", "the register has a page, but [interface] names no `page` field");
            }
            claim(table, register, byAddress.computeIfAbsent(register.address(), address -> new ArrayList<>()));
            registers.add(register);
            offset += count;
            if (table.has("sets") || table.has("resets")) {
                Trigger write = new Trigger.Traffic(
                        true, false, List.of(new Trigger.Target(register.page(), register.address())));
                effects.add(new Effect(
                        write,
                        Formula.TRUE,
                        null,
                        Formula.FALSE,
                        SequenceReader.sets(table, scope),
                        table.flag("resets", false),
                        register.label(),
                        register.source()));
            }
        }
        return List.copyOf(registers);
    }

    private static void claim(Table table, Register register, List<Register> sameAddress) {
        for (Register other : sameAddress) {
            if (other.page() == register.page() || other.page() < 0 || register.page() < 0) {
                table.problem("address", register.label() + " has the address of " + other.name());
            }
        }
        sameAddress.add(register);
    }
}
