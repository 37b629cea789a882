package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Codes;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the bytes of one register: its fields, fixed bits and reset value. */
final class FieldReader {
    private final Table register;
    private final int count;
    private final int[] reset;
    private final int[] known;
    private final String pattern;

    /** Where a field lies. It is read before any formula is, so that formulas can name every field. */
    record Placed(Table table, int msb, int lsb, @Nullable Symbol symbol) {
        static Placed declare(Table table, Scope scope) {
            table.require("bits");
            int[] bits = table.parsed("bits", FieldReader::bits, new int[] {0, 0});
            Symbol symbol = table.has("value")
                    ? null
                    : scope.declare(
                            table, Symbol.Kind.FIELD, Unit.NONE, PinReader.allowed(table, bits[0] - bits[1] + 1));
            return new Placed(table, bits[0], bits[1], symbol);
        }
    }

    FieldReader(Table register, int count) {
        this.register = register;
        this.count = count;
        reset = new int[count];
        known = new int[count];
        pattern = register.parsed("fixed", this::pattern, "x".repeat(8 * count));
        if (register.value("reset") instanceof Long && count == 1) {
            setReset(register, 0, 0xFF, register.integer("reset", 0, 0xFF));
        } else if (register.has("reset")) {
            resetBytes(register.text("reset"));
        }
    }

    List<Parameter> read(List<Placed> placed, Scope scope, boolean unnamedAreReserved, Set<String> errata) {
        List<List<Field>> fields = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            fields.add(new ArrayList<>());
        }
        for (Placed one : placed) {
            if (count == 0) {
                one.table().problem("name", "the register has no parameter to hold a field");
            }
            Field field = field(one, scope);
            if (count > 0) {
                place(one.table(), field, fields.get(field.parameter()), errata);
            }
        }
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int named = 0;
            int writable = 0;
            for (Field field : fields.get(i)) {
                named |= field.mask();
                writable |= field.readOnly() ? 0 : field.mask();
            }
            int fixed = marked(i, '1');
            int fixedMask = fixed | marked(i, '0');
            setReset(register, i, fixedMask, fixed);
            int reserved = unnamedAreReserved ? known[i] & ~reset[i] & ~named & ~fixedMask & ~marked(i, '-') : 0;
            parameters.add(new Parameter(
                    reset[i], known[i], fixedMask, fixed, reserved, writable, List.copyOf(fields.get(i))));
        }
        return List.copyOf(parameters);
    }

    private Field field(Placed placed, Scope scope) {
        Table table = placed.table();
        table.text("source", "");
        return new Field(
                table.text("name"),
                table.integer("parameter", 1, Math.max(1, count), 1) - 1,
                placed.msb(),
                placed.lsb(),
                placed.symbol(),
                scope.optional(table, "value", Unit.NONE),
                table.choice("access", Register.Access.RW) == Register.Access.R || placed.symbol() == null,
                PinReader.meanings(table, placed.msb() - placed.lsb() + 1),
                table.text("summary", ""));
    }

    private void place(Table table, Field field, List<Field> neighbours, Set<String> errata) {
        for (Field other : neighbours) {
            if ((other.mask() & field.mask()) != 0) {
                table.problem("bits", field.name() + " overlaps " + other.name());
            }
        }
        neighbours.add(field);
        int at = field.parameter();
        int code = table.integer("reset", 0, (1 << field.width()) - 1, -1);
        if (code >= 0) {
            setReset(table, at, field.mask(), code << field.lsb());
        }
        boolean illegal = (known[at] & field.mask()) == field.mask() && !field.allows(field.extract(reset[at]));
        boolean excused = ErrataReader.named(table, errata);
        if (illegal && !excused) {
            table.problem(
                    "allowed",
                    field.name() + " resets to " + field.extract(reset[at])
                            + ", which is not allowed; correct one, or name the `erratum` that records it");
        } else if (excused && !illegal) {
            table.problem("erratum", "the erratum no longer bites: the reset value of " + field.name() + " is allowed");
        }
    }

    private void setReset(Table table, int at, int mask, int bits) {
        if (((reset[at] ^ bits) & known[at] & mask) != 0) {
            table.problem(
                    "reset", "the reset value contradicts the register's `reset` or `fixed`, in byte " + (at + 1));
        }
        reset[at] |= bits & mask;
        known[at] |= mask;
    }

    private void resetBytes(String text) {
        String digits = text.replace(" ", "");
        boolean valid = digits.length() == 2 * count;
        for (int i = 0; valid && i < digits.length(); i++) {
            int shift = i % 2 == 0 ? 4 : 0;
            int digit = Character.digit(digits.charAt(i), 16);
            valid = digit >= 0 || digits.charAt(i) == '?';
            setReset(register, i / 2, digit < 0 ? 0 : 0xF << shift, digit << shift);
        }
        if (!valid) {
            register.problem("reset", "`reset` must be " + count + " hex bytes, with ?? for one that is unknown");
        }
    }

    private String pattern(String text) {
        String marks = text.replace(" ", "");
        boolean valid = marks.length() == 8 * count;
        for (int i = 0; i < marks.length(); i++) {
            valid &= "01x-".indexOf(marks.charAt(i)) >= 0;
        }
        if (!valid) {
            throw new IllegalArgumentException("it needs " + 8 * count + " marks, each 0, 1, x or -");
        }
        return marks;
    }

    private int marked(int at, char mark) {
        int mask = 0;
        for (int bit = 0; bit < 8; bit++) {
            mask |= pattern.charAt(8 * at + bit) == mark ? 0x80 >> bit : 0;
        }
        return mask;
    }

    private static int[] bits(String text) {
        int colon = text.indexOf(':');
        int msb = Codes.number(colon < 0 ? text : text.substring(0, colon));
        int lsb = colon < 0 ? msb : Codes.number(text.substring(colon + 1));
        if (msb > 7 || lsb > msb) {
            throw new IllegalArgumentException(
                    "write one bit or a range within a byte, high bit first, such as \"7:4\"");
        }
        return new int[] {msb, lsb};
    }
}
