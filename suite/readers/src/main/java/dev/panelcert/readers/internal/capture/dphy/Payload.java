package dev.panelcert.readers.internal.capture.dphy;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.internal.dsi.Packet;
import java.io.ByteArrayOutputStream;

/** The bits of one escape sequence: a command, highest bit first, and then bytes, lowest bit first. */
final class Payload {
    /** Many packets of the greatest length, and still a line that a trace can hold. */
    static final int MOST_BYTES = 1 << 20;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long bits;
    private int command;
    private int next;

    void add(boolean one) {
        int bit = one ? 1 : 0;
        if (bits++ < Byte.SIZE) {
            command = command << 1 | bit;
            return;
        }
        next = next >> 1 | bit << 7;
        if (bits % Byte.SIZE == 0 && !overflows()) {
            bytes.write(next);
        }
    }

    boolean hasCommand() {
        return bits >= Byte.SIZE;
    }

    int command() {
        return command;
    }

    /** The bits after the last whole byte. */
    long spare() {
        return bits % Byte.SIZE;
    }

    /** Whether the bytes are whole packets, by the lengths in their headers. Then no bit of them was missed. */
    boolean holdsWholePackets() {
        byte[] all = bytes.toByteArray();
        return all.length > 0 && (fits(all, false) || fits(all, true));
    }

    private static boolean fits(byte[] all, boolean fromDevice) {
        Packet packet = new Packet();
        int at = 0;
        while (at + Packet.HEADER <= all.length
                && packet.at(all, at, fromDevice).header() != Packet.Header.BROKEN) {
            at += packet.size();
        }
        return at == all.length;
    }

    boolean overflows() {
        return bits / Byte.SIZE - 1 > MOST_BYTES;
    }

    Bytes bytes() {
        return Bytes.copyOf(bytes.toByteArray(), 0, bytes.size());
    }
}
