package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One byte of a register, laid out so that a write follows few references. */
final class Cell {
    final Parameter parameter;
    /** The bits that belong to any field. */
    final int named;
    /** The fields that a write sets and that have codes which are not allowed. */
    final Field[] limited;
    /** For each field that a write sets: its slot from bit 11, its mask from bit 3, and its shift. */
    private final int[] stores;

    Cell(Parameter parameter) {
        this.parameter = parameter;
        List<Field> withBarredCodes = new ArrayList<>();
        int[] packed = new int[parameter.fields().size()];
        int count = 0;
        int bits = 0;
        for (Field field : parameter.fields()) {
            Symbol symbol = field.symbol();
            bits |= field.mask();
            if (symbol != null && !field.readOnly()) {
                packed[count++] = symbol.slot() << 11 | field.mask() << 3 | field.lsb();
                if (symbol.allowed() != null) {
                    withBarredCodes.add(field);
                }
            }
        }
        named = bits;
        limited = withBarredCodes.toArray(new Field[0]);
        stores = Arrays.copyOf(packed, count);
    }

    /** Sets the fields from a byte that was written. */
    void store(int value, Values values) {
        for (int store : stores) {
            values.set(store >>> 11, (value & (store >> 3) & 0xFF) >> (store & 7));
        }
    }
}
