package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of one byte of a register.
 *
 * @param parameter which byte, from 0
 * @param symbol what formulas read, or null if the field is computed
 * @param value what a computed field reads as
 * @param values what its codes mean
 */
public record Field(
        String name,
        int parameter,
        int msb,
        int lsb,
        @Nullable Symbol symbol,
        @Nullable Formula value,
        boolean readOnly,
        Map<Integer, String> values,
        String summary) {

    public int width() {
        return msb - lsb + 1;
    }

    /** Its bits within the byte. */
    public int mask() {
        return ((1 << width()) - 1) << lsb;
    }

    /** Its code in a byte. */
    public int extract(int bits) {
        return (bits & mask()) >> lsb;
    }

    public boolean allows(int code) {
        return symbol == null || symbol.allows(code);
    }
}
