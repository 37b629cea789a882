package dev.panelcert.reports.internal.spec;

import dev.panelcert.reports.internal.spec.Chapter.Entry;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.dsi.Protocol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chip's part of the DSI tables. */
final class DsiTables {
    /** A data type, and whether the chip {@code receives}, {@code tolerates} or {@code sends} it. */
    record Use(DataType type, String use) {}

    private DsiTables() {}

    static List<Use> types(DsiSpec dsi) {
        List<Use> uses = new ArrayList<>();
        add(uses, Protocol.dsi().host(), dsi.receives(), "receives");
        add(uses, Protocol.dsi().host(), dsi.tolerates(), "tolerates");
        add(uses, Protocol.dsi().device(), dsi.sends(), "sends");
        return uses;
    }

    private static void add(List<Use> uses, List<DataType> types, long codes, String use) {
        types.stream().filter(type -> DsiSpec.has(codes, type)).forEach(type -> uses.add(new Use(type, use)));
    }

    static Chapter chapter(@Nullable DsiSpec dsi) {
        return new Chapter("DSI packets", dsi == null ? List.of() : List.of(dataTypes(dsi), errorReport(dsi)));
    }

    private static Entry dataTypes(DsiSpec dsi) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("type", "name", "the chip", "packet")));
        for (Use each : types(dsi)) {
            DataType type = each.type();
            String shape = !type.isLong()
                    ? "short"
                    : type.bits() == 0 ? "long" : "long, in units of " + type.groupBytes() + " bytes";
            rows.add(List.of(Register.hex(type.code()), type.name(), each.use(), shape));
        }
        return new Entry(
                "Data types",
                List.of("dsi", "data types"),
                List.of(
                        "on virtual channel " + dsi.channel() + "; any other packet is ignored",
                        "source: " + dsi.source()),
                rows);
    }

    private static Entry errorReport(DsiSpec dsi) {
        List<Protocol.ErrorBit> bits = Protocol.dsi().errors();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("bit", "meaning")));
        for (int bit = 0; bit < bits.size(); bit++) {
            boolean unclear = (dsi.unclearErrorBits() >> bit & 1) != 0;
            rows.add(List.of(Integer.toString(bit), bits.get(bit).name() + (unclear ? " (not judged)" : "")));
        }
        return new Entry(
                "Error report",
                List.of("dsi", "error report"),
                List.of(
                        dsi.errorRegister() < 0
                                ? ""
                                : Register.hex(dsi.errorRegister()) + " reads and clears the errors",
                        dsi.errorFlagRegister() < 0
                                ? ""
                                : "bit 0 of " + Register.hex(dsi.errorFlagRegister()) + " says that there are some",
                        "source: " + dsi.reportSource()),
                rows);
    }
}
