package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chip's registers, and how bytes on the bus reach them.
 *
 * @param page the field that selects the page, or null
 * @param latch how long a write may take to have effect, or null if it has at once
 */
public record RegisterMap(
        Style style,
        @Nullable Symbol page,
        ShortWrite shortWrite,
        @Nullable Formula latch,
        List<Register> registers,
        String summary,
        String source) {

    /** What the bytes after an address are. */
    public enum Style {
        /** The command's parameters. */
        COMMANDS,
        /** One for each of the following addresses. */
        BURST,
        /** There is just one. */
        FRAMES
    }

    /** What becomes of the parameters of a command that is cut short. */
    public enum ShortWrite {
        IGNORED,
        KEPT
    }

    /** The register at an address while a page is selected (-1 for none), or null. */
    public @Nullable Register find(int onPage, int address) {
        for (Register register : registers) {
            if (register.address() == address && (register.page() < 0 || register.page() == onPage)) {
                return register;
            }
        }
        return null;
    }

    /** Whether any register belongs to this page alone. */
    public boolean hasPage(int number) {
        for (Register register : registers) {
            if (number >= 0 && register.page() == number) {
                return true;
            }
        }
        return false;
    }

    /** How many bytes the registers hold. */
    public int size() {
        Register last = registers.isEmpty() ? null : registers.get(registers.size() - 1);
        return last == null ? 0 : last.offset() + last.parameters().size();
    }
}
