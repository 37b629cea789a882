package dev.panelcert.model.internal;

import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.model.internal.dsi.PacketWords;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.dsi.Protocol.Fault;

/** Judges the form of a packet, from either side: ECC, length, checksum, channel and type. */
final class DsiReceiver {
    private final DsiLedger rules;
    private final DsiSpec spec;
    private final DsiErrors errors;
    private boolean fromDevice;

    DsiReceiver(DsiLedger rules, DsiErrors errors) {
        this.rules = rules;
        this.errors = errors;
        spec = rules.spec();
    }

    /** Moves the view to the packet at {@code at}, and says whether its end is known and is there. */
    boolean frames(Packet packet, byte[] bytes, int at, int to, boolean fromDevice) {
        this.fromDevice = fromDevice;
        int left = to - at;
        if (left < Packet.HEADER) {
            rules.breach(DsiCheck.LENGTH, () -> "the bytes end after " + left + " of a header's 4", "");
            return lost();
        }
        Packet.Header header = packet.at(bytes, at, fromDevice).header();
        if (!rules.holds(DsiCheck.ECC, header != Packet.Header.BROKEN)) {
            badEcc(
                    DsiCheck.ECC,
                    packet,
                    "is beyond repair, so the packet is lost"
                            + (left > Packet.HEADER ? " with the " + (left - Packet.HEADER) + " bytes after it" : ""));
            seen(Fault.ECC_MULTI);
            return left > Packet.HEADER && lost();
        }
        if (!rules.holds(DsiCheck.ECC_CORRECTED, header != Packet.Header.CORRECTED)) {
            badEcc(
                    DsiCheck.ECC_CORRECTED,
                    packet,
                    "has bit " + packet.flippedBit() + " wrong; it is corrected, and read as "
                            + packet.type().label());
            seen(Fault.ECC_SINGLE);
        }
        if (!rules.holds(DsiCheck.ECC_UNUSED, header != Packet.Header.UNPROTECTED)) {
            rules.breach(DsiCheck.ECC_UNUSED, () -> "the ECC is 00h, so the header is not checked for damage", "");
        }
        if (!rules.holds(DsiCheck.LENGTH, packet.size() <= left)) {
            rules.breach(
                    DsiCheck.LENGTH,
                    () -> packet.type().label() + " has a word count of " + packet.word() + ", so it takes "
                            + packet.size() + " bytes, but they end after " + left,
                    "");
            return lost();
        }
        return true;
    }

    /** Says whether the receiver acts on a whole packet. */
    boolean takes(Packet packet, boolean fromDevice) {
        DataType type = packet.type();
        boolean intact = !type.isLong() || isIntact(packet);
        boolean addressed = rules.holds(DsiCheck.CHANNEL, packet.channel() == spec.channel());
        if (!addressed) {
            rules.breach(
                    DsiCheck.CHANNEL,
                    () -> type.label() + " is on virtual channel " + packet.channel()
                            + ", but the chip has only channel " + spec.channel() + ", so it is ignored",
                    "");
            seen(Fault.CHANNEL);
        }
        if (!(isListed(type, fromDevice) && intact && addressed)) {
            return false;
        }
        if (!type.isLong()
                && type.bytes() < 2
                && !rules.holds(DsiCheck.UNUSED_BYTE, packet.word() >> (8 * type.bytes()) == 0)) {
            rules.breach(
                    DsiCheck.UNUSED_BYTE,
                    () -> type.label() + " has the data " + Register.hex(packet.get(0)) + " "
                            + Register.hex(packet.get(1)) + ", but uses "
                            + (type.bytes() == 0 ? "neither byte" : "only the first byte"),
                    "send 00h in an unused byte, or use the type that carries it");
            perhaps(Fault.PROTOCOL);
        }
        return true;
    }

    private boolean isIntact(Packet packet) {
        int wanted = packet.checksum();
        int got = packet.footer();
        if (rules.holds(DsiCheck.CHECKSUM, got == wanted)) {
            return true;
        }
        rules.breach(
                DsiCheck.CHECKSUM,
                () -> packet.type().label() + " has the checksum " + PacketWords.hex(got) + ", but its " + packet.word()
                        + " bytes give " + PacketWords.hex(wanted) + ", so it is ignored",
                Character.reverseBytes((char) got) == wanted ? "send the checksum's low byte first" : "");
        seen(Fault.CHECKSUM);
        return false;
    }

    private boolean isListed(DataType type, boolean fromDevice) {
        boolean tolerated = !fromDevice && DsiSpec.has(spec.tolerates(), type);
        if (tolerated) {
            errors.perhaps(Fault.DATA_TYPE);
        }
        if (rules.holds(
                DsiCheck.DATA_TYPE, tolerated || DsiSpec.has(fromDevice ? spec.sends() : spec.receives(), type))) {
            rules.holds(DsiCheck.GENERIC_WRITE, type.role() == DataType.Role.WRITE);
            return true;
        }
        boolean accepted = type.role() == DataType.Role.GENERIC_WRITE
                ? rules.breach(
                        DsiCheck.GENERIC_WRITE,
                        () -> "the datasheet does not list " + type.label()
                                + ", and says that the chip ignores such a packet",
                        "send the command as a DCS write")
                : rules.breach(
                        DsiCheck.DATA_TYPE,
                        () -> "the chip does not " + (fromDevice ? "send " : "take ") + type.label()
                                + ", so it is ignored",
                        "");
        if (accepted) {
            perhaps(Fault.DATA_TYPE);
        } else {
            seen(Fault.DATA_TYPE);
        }
        return accepted;
    }

    private void badEcc(DsiCheck check, Packet packet, String what) {
        rules.breach(
                check,
                rules.values().here(),
                () -> new Ledger.Words(
                        "the header " + packet.headerBytes() + " " + what,
                        "if its first three bytes are as meant, the ECC is " + Register.hex(packet.properEcc()),
                        ""));
    }

    // The chip gathers only the faults of what it receives.

    private void seen(Fault fault) {
        if (!fromDevice) {
            errors.seen(fault);
        }
    }

    private void perhaps(Fault fault) {
        if (!fromDevice) {
            errors.perhaps(fault);
        }
    }

    private boolean lost() {
        if (!fromDevice) {
            errors.perhapsAnything();
        }
        return false;
    }
}
