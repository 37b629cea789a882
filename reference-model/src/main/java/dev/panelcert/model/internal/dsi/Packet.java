package dev.panelcert.model.internal.dsi;

import dev.panelcert.model.Bytes;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.Ecc;
import dev.panelcert.spec.internal.dsi.Protocol;

/** A view of one packet in a buffer. It is moved from packet to packet, so that a long stream allocates nothing. */
public final class Packet {
    public static final int HEADER = 4;
    public static final int FOOTER = 2;
    public static final int LONGEST = HEADER + 0xFFFF + FOOTER;

    /** What the ECC makes of a header. */
    public enum Header {
        GOOD,
        /** The ECC is 00h, as from a transmitter that does not use it. The header is taken as it is. */
        UNPROTECTED,
        CORRECTED,
        /** Several bits are wrong, so that neither the type nor the length is known. */
        BROKEN
    }

    private final Protocol protocol = Protocol.dsi();
    private final Ecc ecc = protocol.ecc();
    private final DataType[] fromHost = protocol.host().toArray(new DataType[0]);
    private byte[] bytes = {};
    private int from;
    private int bits;
    private int flippedBit;
    private Header header = Header.BROKEN;
    private DataType type = protocol.host().get(0);

    /** Moves to the packet at {@code at}, of which at least the header must be there. */
    public Packet at(byte[] buffer, int at, boolean fromDevice) {
        bytes = buffer;
        from = at;
        bits = word(at) | word(at + 2) << 16;
        int syndrome = ecc.syndrome(bits);
        flippedBit = ecc.flippedBit(syndrome);
        if (syndrome == 0) {
            header = Header.GOOD;
        } else if (bits >>> Ecc.DATA_BITS == 0) {
            header = Header.UNPROTECTED;
        } else if (flippedBit >= 0) {
            header = Header.CORRECTED;
            bits ^= 1 << flippedBit;
        } else {
            header = Header.BROKEN;
        }
        int code = bits & (Protocol.TYPES - 1);
        type = fromDevice ? protocol.device().get(code) : fromHost[code];
        return this;
    }

    public Header header() {
        return header;
    }

    /** The header as it came. */
    public Bytes headerBytes() {
        return Bytes.copyOf(bytes, from, from + HEADER);
    }

    /** The bit of a corrected header that was wrong, as datasheets name it: D0 to D23, or P0 to P7. */
    public String flippedBit() {
        return flippedBit < Ecc.DATA_BITS ? "D" + flippedBit : "P" + (flippedBit - Ecc.DATA_BITS);
    }

    /** The ECC that belongs to the first three bytes as they came. */
    public int properEcc() {
        return ecc.of(word(from) | word(from + 2) << 16);
    }

    public DataType type() {
        return type;
    }

    public int channel() {
        return bits >> 6 & 3;
    }

    /** A long packet's word count, or both data bytes of a short one. */
    public int word() {
        return bits >> 8 & 0xFFFF;
    }

    /** How many bytes the whole packet takes. */
    public int size() {
        return type.isLong() ? HEADER + word() + FOOTER : HEADER;
    }

    /** How many bytes it carries. */
    public int length() {
        return type.isLong() ? word() : type.bytes();
    }

    /** One of the bytes that it carries. */
    public int get(int index) {
        return (type.isLong() ? bytes[from + HEADER + index] : word() >> (8 * index)) & 0xFF;
    }

    /** The bytes that it carries, without the first {@code skipped}. */
    public Bytes payload(int skipped) {
        if (skipped == length()) {
            return Bytes.NONE;
        } else if (type.isLong()) {
            return Bytes.copyOf(bytes, from + HEADER + skipped, from + HEADER + word());
        }
        return skipped + 1 == length() ? Bytes.of(get(skipped)) : Bytes.of(get(0), get(1));
    }

    /** The checksum that a long packet came with. */
    public int footer() {
        return word(from + HEADER + word());
    }

    /** The checksum of a long packet's payload. */
    public int checksum() {
        return protocol.checksum().of(bytes, from + HEADER, from + HEADER + word());
    }

    private int word(int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    }
}
