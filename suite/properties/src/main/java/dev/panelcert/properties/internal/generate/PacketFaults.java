package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Event.Dsi.Link;
import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DataType.Role;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.dsi.Protocol;
import dev.panelcert.spec.internal.dsi.Protocol.Fault;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Transmissions that put one rule of the packet layer to the test, and keep or break it. */
public final class PacketFaults {
    private final Protocol protocol = Protocol.dsi();
    private final Host host;
    private final DsiSpec dsi;
    private final Random random;

    PacketFaults(Host host) {
        this.host = host;
        dsi = Objects.requireNonNull(host.bench().device().dsi());
        random = host.random();
    }

    /** The bytes with some bits inverted. Bits count as they travel: from bit 0 of the first byte. */
    public static Bytes flip(Bytes bytes, int... bits) {
        byte[] flipped = bytes.toArray();
        for (int bit : bits) {
            flipped[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
        }
        return Bytes.copyOf(flipped, 0, flipped.length);
    }

    /** So many bytes of any value. */
    public static Bytes noise(Random random, int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return Bytes.copyOf(bytes, 0, size);
    }

    /** A well-formed packet of a type, on a channel, around a payload that is cut or filled up to fit a short one. */
    public static Bytes packet(DataType type, int channel, Bytes payload) {
        int identifier = channel << 6 | type.code();
        if (type.isLong()) {
            return Packets.longPacket(identifier, payload);
        }
        int data = 0;
        for (int i = 0; i < Math.min(type.bytes(), payload.size()); i++) {
            data |= payload.get(i) << (Byte.SIZE * i);
        }
        return Packets.shortPacket(identifier, data);
    }

    void aim(DsiCheck check, boolean breaking) {
        Bytes write = write();
        int bit = random.nextInt(Integer.SIZE);
        switch (check) {
            case ECC_CORRECTED -> send(breaking ? flip(write, bit) : write);
            case ECC -> send(breaking ? flip(write, bit, (bit + 1 + random.nextInt(31)) % Integer.SIZE) : write);
            case ECC_UNUSED -> send(breaking ? withoutEcc(write) : write);
            case CHECKSUM -> send(filler(breaking));
            case LENGTH -> send(breaking ? cut(write, 1 + random.nextInt(write.size() - 1)) : write);
            case CHANNEL -> send(breaking ? Packets.onChannel((dsi.channel() + 1 + bit % 3) % 4, write) : write);
            case DATA_TYPE -> send(breaking ? any(type -> !takes(type) && type.role() == Role.OTHER, 2) : write);
            case GENERIC_WRITE -> send(breaking ? any(type -> type.role() == Role.GENERIC_WRITE, 2) : write);
            case UNUSED_BYTE -> unusedByte(breaking);
            case EOTP -> send(breaking ? any(type -> type.role() == Role.EOTP, 2) : own(Packets.eotp()));
            case EOTP_PLACE -> {
                send(Link.HS, Packets.join(filler(false), own(Packets.eotp())));
                send(Link.HS, Packets.join(filler(false), breaking ? Bytes.NONE : own(Packets.eotp())));
            }
            case RETURN_SIZE -> read(readable(), breaking ? -1 : 1);
            case RESPONSE -> {
                Frame frame = Frame.holding(readable(), host.draft().slots());
                read(frame.register(), frame.data().size());
                answer(Packets.response(
                        frame.sized(frame.data().size() + (breaking ? 1 : 0)).data()));
            }
            case ERROR_REPORT -> {
                send(filler(true));
                answer(Packets.errorReport(protocol.mask(breaking ? Fault.ECC_MULTI : Fault.CHECKSUM)));
            }
            case REPORTED_FAULT -> {
                send(filler(true));
                int signalling = protocol.mask(Fault.SIGNALLING) & (breaking ? random.nextInt() : 0);
                answer(Packets.errorReport(protocol.mask(Fault.CHECKSUM) | signalling));
            }
            case ERROR_FLAG -> {
                boolean damaged = random.nextBoolean();
                send(filler(damaged));
                read(Objects.requireNonNull(host.bench().device().map().find(-1, dsi.errorFlagRegister())), 1);
                answer(Packets.response(Bytes.of(damaged == breaking ? 0 : 1)));
            }
            case PIXEL_FORMAT, PIXEL_GROUP, LINE_LENGTH, FRAME_HEIGHT -> video(check, breaking);
        }
    }

    /** A line, or for the rule on frames a whole frame, which is right in all but a broken rule. */
    private void video(DsiCheck tested, boolean breaking) {
        DsiCheck broken = breaking ? tested : null;
        double[] slots = host.draft().slots();
        double bits = dsi.pixelBits().eval(slots);
        List<DataType> types = types(type -> takes(type)
                && type.role() == Role.PIXELS
                && (type.bits() != bits) == (broken == DsiCheck.PIXEL_FORMAT));
        if (types.isEmpty()) {
            return;
        }
        DataType type = host.any(types);
        int groups = (int) Math.ceil(dsi.linePixels().eval(slots) / type.group());
        int size = (groups + (broken == DsiCheck.LINE_LENGTH ? 1 : 0)) * type.groupBytes()
                + (broken == DsiCheck.PIXEL_GROUP ? 1 : 0);
        if (tested != DsiCheck.FRAME_HEIGHT) {
            send(Link.HS, packet(type, dsi.channel(), noise(random, Math.min(size, 0xFFFF))));
            return;
        }
        // Lines of one group keep the trace short. Their length is another rule's business.
        Bytes line = Packets.join(
                any(sync -> sync.role() == Role.SYNC, 0),
                packet(type, dsi.channel(), noise(random, type.groupBytes())));
        int lines = breaking ? (int) dsi.maxFrameLines().eval(slots) + 1 : 1;
        Bytes start = own(Packets.frameStart());
        send(
                Link.HS,
                Packets.join(
                        start,
                        Packets.join(
                                IntStream.range(0, lines).mapToObj(i -> line).toArray(Bytes[]::new)),
                        start));
    }

    private void unusedByte(boolean breaking) {
        for (DataType type : types(each -> takes(each) && each.role() == Role.READ)) {
            int unused = breaking ? 1 + random.nextInt(0xFF) : 0;
            send(own(Packets.returnSize(1)));
            send(own(Packets.shortPacket(type.code(), readable().address() | unused << Byte.SIZE)));
        }
    }

    private Bytes write() {
        List<Register> registers =
                host.bench().registers(each -> each.writable() && each.documented() && each.page() < 0);
        if (registers.isEmpty()) {
            return own(Packets.write(0, Bytes.NONE));
        }
        Frame frame = Frame.holding(host.any(registers), host.draft().slots());
        return own(Packets.write(frame.register().address(), frame.data()));
    }

    private Register readable() {
        List<Register> registers = host.bench().registers(each -> each.readable() && each.documented());
        return host.any(registers.isEmpty() ? host.bench().device().map().registers() : registers);
    }

    private void read(Register register, int returnSize) {
        if (returnSize >= 0) {
            send(own(Packets.returnSize(returnSize)));
        }
        send(own(Packets.read(register.address())));
    }

    /** A long packet that does nothing, perhaps with a wrong bit after its header. */
    private Bytes filler(boolean damaged) {
        Bytes packet = any(type -> takes(type) && type.role() == Role.FILLER, random.nextInt(4));
        int bits = (packet.size() - Packet.HEADER) * Byte.SIZE;
        return damaged && bits > 0 ? flip(packet, Integer.SIZE + random.nextInt(bits)) : packet;
    }

    private Bytes any(Predicate<DataType> suits, int size) {
        List<DataType> types = types(suits);
        return types.isEmpty() ? write() : packet(host.any(types), dsi.channel(), noise(random, size));
    }

    private List<DataType> types(Predicate<DataType> suits) {
        return protocol.host().stream().filter(suits).toList();
    }

    private boolean takes(DataType type) {
        return DsiSpec.has(dsi.receives() | dsi.tolerates(), type);
    }

    private Bytes own(Bytes packet) {
        return Packets.onChannel(dsi.channel(), packet);
    }

    private static Bytes withoutEcc(Bytes packet) {
        byte[] bytes = packet.toArray();
        bytes[Packet.HEADER - 1] = 0;
        return Bytes.copyOf(bytes, 0, bytes.length);
    }

    private static Bytes cut(Bytes packet, int size) {
        return Bytes.copyOf(packet.toArray(), 0, size);
    }

    private void answer(Bytes packet) {
        send(Link.RX, own(packet));
    }

    private void send(Bytes packets) {
        send(Link.LP, packets);
    }

    private void send(Link link, Bytes packets) {
        host.draft().add(new Event.Dsi(link, packets));
    }
}
