package dev.panelcert.model.internal.dsi;

import dev.panelcert.model.Bytes;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DataType.Role;
import dev.panelcert.spec.internal.dsi.Protocol;
import java.util.List;

/** Builds well-formed packets, on virtual channel 0 unless a data identifier says otherwise. */
public final class Packets {
    private Packets() {}

    /** A DCS write, in the shortest packet that holds it. */
    public static Bytes write(int command, Bytes parameters) {
        return carrying(Protocol.dsi().host(), Role.WRITE, join(Bytes.of(command), parameters));
    }

    public static Bytes read(int command) {
        return carrying(Protocol.dsi().host(), Role.READ, Bytes.of(command));
    }

    public static Bytes returnSize(int bytes) {
        return carrying(Protocol.dsi().host(), Role.RETURN_SIZE, word(bytes));
    }

    public static Bytes eotp() {
        return carrying(Protocol.dsi().host(), Role.EOTP, word(Protocol.dsi().eotp()));
    }

    /** The sync packet that starts a frame. */
    public static Bytes frameStart() {
        return carrying(Protocol.dsi().host(), Role.FRAME_START, word(0));
    }

    /** The device's answer to a read. */
    public static Bytes response(Bytes data) {
        return carrying(Protocol.dsi().device(), Role.RESPONSE, data);
    }

    /** The device's Acknowledge with Error Report. */
    public static Bytes errorReport(int bits) {
        return carrying(Protocol.dsi().device(), Role.ERROR_REPORT, word(bits));
    }

    /** Four bytes: the data identifier (channel and type), two data bytes with the low one first, and the ECC. */
    public static Bytes shortPacket(int identifier, int data) {
        return join(
                Bytes.of(identifier), word(data), Bytes.of(Protocol.dsi().ecc().of(identifier | data << 8)));
    }

    /** A header, up to 65,535 bytes of payload, and their checksum. */
    public static Bytes longPacket(int identifier, Bytes payload) {
        int checksum = Protocol.dsi().checksum().of(payload.toArray(), 0, payload.size());
        return join(shortPacket(identifier, payload.size()), payload, word(checksum));
    }

    /** One well-formed packet, moved to a virtual channel. */
    public static Bytes onChannel(int channel, Bytes packet) {
        return join(
                shortPacket(channel << 6 | packet.get(0) % Protocol.TYPES, packet.get(1) | packet.get(2) << 8),
                Bytes.copyOf(packet.toArray(), Packet.HEADER, packet.size()));
    }

    /** Packets back to back, as one transmission. */
    public static Bytes join(Bytes... parts) {
        int size = 0;
        for (Bytes part : parts) {
            size += part.size();
        }
        byte[] joined = new byte[size];
        int at = 0;
        for (Bytes part : parts) {
            System.arraycopy(part.toArray(), 0, joined, at, part.size());
            at += part.size();
        }
        return Bytes.copyOf(joined, 0, size);
    }

    private static Bytes carrying(List<DataType> types, Role role, Bytes data) {
        int longCode = -1;
        for (DataType type : types) {
            if (type.role() == role && type.bytes() == data.size()) {
                return shortPacket(type.code(), data.get(0) | (data.size() > 1 ? data.get(1) << 8 : 0));
            }
            longCode = type.role() == role && type.isLong() ? type.code() : longCode;
        }
        return longPacket(longCode, data);
    }

    private static Bytes word(int value) {
        return Bytes.of(value & 0xFF, value >> 8);
    }
}
