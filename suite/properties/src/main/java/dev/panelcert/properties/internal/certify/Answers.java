package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.internal.Chip;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.formula.Symbol;
import org.jspecify.annotations.Nullable;

/** What the chip answers a driver that reads. */
final class Answers {
    private Answers() {}

    /** Bytes that the datasheet does not describe are 0. */
    static Bytes of(DeviceSpec device, Chip chip, int address, int count) {
        RegisterMap map = device.map();
        double[] slots = chip.slots();
        double selected = map.page() == null ? Double.NaN : slots[map.page().slot()];
        int page = Double.isNaN(selected) ? -1 : (int) selected;
        boolean burst = map.style() == RegisterMap.Style.BURST;
        int[] bytes = new int[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = answer(chip, slots, map.find(page, burst ? address + i : address), burst ? 0 : i);
        }
        return Bytes.of(bytes);
    }

    /** Bits that the model does not know get a legal value, or a driver that writes them back would be blamed. */
    private static int answer(Chip chip, double[] slots, @Nullable Register register, int index) {
        if (register == null || index >= register.parameters().size()) {
            return 0;
        }
        Parameter parameter = register.parameters().get(index);
        int value = chip.answer(register).get(index) | (parameter.fixed() & ~parameter.known());
        for (Field field : parameter.fields()) {
            Symbol symbol = field.symbol();
            if (symbol != null
                    && symbol.allowed() != null
                    && Double.isNaN(slots[symbol.slot()])
                    && !field.allows(field.extract(value))) {
                value = (value & ~field.mask()) | (symbol.allowed().list().get(0) << field.lsb());
            }
        }
        return value;
    }
}
