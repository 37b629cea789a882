package dev.panelcert.spec.internal.dsi;

import java.util.List;
import java.util.Map;

/**
 * The tables of {@code spec/protocols/dsi.toml}.
 *
 * @param eotp the two data bytes of an End of Transmission packet
 * @param host the types that a host sends, by code
 * @param device the types that a device sends, by code
 * @param errors the bits of the error report, from bit 0
 * @param masks the same, by what sets them
 */
public record Protocol(
        Ecc ecc,
        Checksum checksum,
        int eotp,
        List<DataType> host,
        List<DataType> device,
        List<ErrorBit> errors,
        Map<Fault, Integer> masks) {
    /** How many data types the six bits of the code can name. */
    public static final int TYPES = 64;

    /** What sets a bit of the error report. */
    public enum Fault {
        SIGNALLING,
        ECC_SINGLE,
        ECC_MULTI,
        CHECKSUM,
        DATA_TYPE,
        CHANNEL,
        LENGTH,
        RESERVED,
        PROTOCOL
    }

    public record ErrorBit(String name, Fault fault, String source) {}

    /** The tables are read on first use, so that a run with no packet does not pay for them. */
    private static final class Bundled {
        static final Protocol TABLES = ProtocolReader.bundled();
    }

    public static Protocol dsi() {
        return Bundled.TABLES;
    }

    /** The bits of the error report that stand for a fault. */
    public int mask(Fault fault) {
        return masks.getOrDefault(fault, 0);
    }

    /** Bits of the error report in words, such as {@code checksum error (bit 10)}. */
    public String describe(int report) {
        StringBuilder words = new StringBuilder();
        for (int bit = 0; bit < errors.size(); bit++) {
            if ((report >> bit & 1) != 0) {
                words.append(words.isEmpty() ? "" : ", ").append(errors.get(bit).name() + " (bit " + bit + ")");
            }
        }
        return words.isEmpty() ? "no error" : words.toString();
    }
}
