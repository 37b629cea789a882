package dev.panelcert.spec.internal.dsi;

import dev.panelcert.spec.internal.Register;

/**
 * One kind of packet, in one direction.
 *
 * @param name empty for a code that the tables do not list
 * @param bytes how many of a short packet's two data bytes are used, or -1 for a long packet
 * @param bits the depth of a pixel
 * @param group the fewest pixels that fill whole bytes
 * @param groupBytes how many bytes those take
 */
public record DataType(
        int code, String name, Role role, int bytes, int bits, int group, int groupBytes, String source) {
    /** What a packet is for. */
    public enum Role {
        WRITE,
        GENERIC_WRITE,
        READ,
        RETURN_SIZE,
        EOTP,
        FILLER,
        FRAME_START,
        SYNC,
        PIXELS,
        RESPONSE,
        ERROR_REPORT,
        OTHER
    }

    public boolean isLong() {
        return bytes < 0;
    }

    /** How messages name it, such as {@code DCS Write Long (39h)}. */
    public String label() {
        return name.isEmpty() ? "data type " + Register.hex(code) : name + " (" + Register.hex(code) + ")";
    }
}
