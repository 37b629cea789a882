package dev.panelcert.spec.internal.dsi;

import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One chip's part of the {@link Protocol}. Sets of data types have one bit for each code.
 *
 * @param tolerates the types that the chip does not list and cannot do without
 * @param errorRegister the address that reads and clears the errors, or -1
 * @param errorFlagRegister the address whose bit 0 says that there are some, or -1
 * @param unclearErrorBits the bits of the error report that are not judged
 * @param frameLines the state that takes the height of each frame, or null if that is not judged
 * @param checks those that the chip can break
 */
public record DsiSpec(
        int channel,
        long receives,
        long tolerates,
        long sends,
        int errorRegister,
        int errorFlagRegister,
        int unclearErrorBits,
        Formula pixelBits,
        Formula linePixels,
        @Nullable Symbol frameLines,
        Formula maxFrameLines,
        Map<DsiCheck, RuleSpec> checks,
        String source) {

    /** The section on the error report. */
    public String reportSource() {
        RuleSpec rule = checks.get(DsiCheck.ERROR_REPORT);
        return rule == null ? source : rule.source();
    }

    public static boolean has(long types, DataType type) {
        return (types >> type.code() & 1) != 0;
    }
}
