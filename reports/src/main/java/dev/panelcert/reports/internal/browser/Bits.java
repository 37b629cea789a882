package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import java.util.ArrayList;
import java.util.List;

/**
 * The bit-field diagram of one byte.
 *
 * @param offset where it lies among the bytes of all registers
 * @param reset in hex, or empty unless the datasheet gives all its bits
 * @param cells from bit 7 down
 */
public record Bits(int offset, String reset, List<Cell> cells) {
    /**
     * A field, or one bit that is in none.
     *
     * @param kind {@code field}, {@code fixed} or {@code unnamed}
     */
    public record Cell(String kind, String name, int width) {}

    static List<Bits> of(Register register) {
        List<Bits> bytes = new ArrayList<>();
        for (Parameter parameter : register.parameters()) {
            List<Cell> cells = new ArrayList<>();
            for (int bit = 7; bit >= 0; bit -= cells.get(cells.size() - 1).width()) {
                cells.add(cell(parameter, bit));
            }
            int reset = Words.reset(parameter);
            bytes.add(new Bits(
                    register.offset() + bytes.size(),
                    reset < 0 ? "" : Register.hex(reset).substring(0, 2),
                    cells));
        }
        return bytes;
    }

    private static Cell cell(Parameter parameter, int bit) {
        for (Field field : parameter.fields()) {
            if (field.msb() == bit) {
                return new Cell("field", field.name(), field.width());
            }
        }
        return (parameter.fixedMask() >> bit & 1) == 0
                ? new Cell("unnamed", "–", 1)
                : new Cell("fixed", "fixed " + (parameter.fixed() >> bit & 1), 1);
    }
}
