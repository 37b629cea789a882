package dev.panelcert.properties.internal.laws;

import static dev.panelcert.properties.internal.generate.PacketFaults.flip;
import static dev.panelcert.properties.internal.generate.PacketFaults.noise;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Event.Dsi.Link;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.dsi.Lanes;
import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.properties.internal.generate.NotApplicable;
import dev.panelcert.properties.internal.generate.PacketFaults;
import dev.panelcert.readers.internal.dsi.DsiFile;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.dsi.DataType;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.dsi.Protocol;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("packets")
final class PacketLaws extends Laws {
    private static final int LONGEST_BURST = 16;

    record Sent(DataType type, int channel, Bytes payload) {
        Bytes bytes() {
            return PacketFaults.packet(type, channel, payload);
        }
    }

    @Property
    @Label("A packet reads back as the type, channel and bytes that it was built from")
    void packetRoundTrip(@ForAll("packets") Sent sent) {
        Packet read = view(sent.bytes());
        List<Event> events = high(sent.bytes());
        same(read.header(), Packet.Header.GOOD, events, "the header");
        same(new Sent(read.type(), read.channel(), read.payload(0)), sent, events, "the packet");
        same(read.size(), sent.bytes().size(), events, "its size");
        if (sent.type().isLong()) {
            same(read.footer(), bitByBit(sent.payload()), events, "the checksum that was sent");
            same(read.checksum(), read.footer(), events, "the checksum that was worked out");
        }
    }

    @Property
    @Label("Every one-bit header error is corrected and every two-bit one detected, unless it leaves an ECC of 00h")
    void headerErrors(@ForAll("packets") Sent sent) {
        Bytes header = Bytes.copyOf(sent.bytes().toArray(), 0, Packet.HEADER);
        int word = view(header).word();
        for (int first = 0; first < Integer.SIZE; first++) {
            for (int second = first; second < Integer.SIZE; second++) {
                Bytes damaged = first == second ? flip(header, first) : flip(header, first, second);
                Packet read = view(damaged);
                Packet.Header wanted = damaged.get(Packet.HEADER - 1) == 0
                        ? Packet.Header.UNPROTECTED
                        : first == second ? Packet.Header.CORRECTED : Packet.Header.BROKEN;
                same(read.header(), wanted, high(damaged), "the header");
                if (wanted == Packet.Header.CORRECTED) {
                    same(
                            List.of(read.type(), read.channel(), read.word()),
                            List.of(sent.type(), sent.channel(), word),
                            high(damaged),
                            "the corrected header");
                }
            }
        }
    }

    @Property
    @Label("A burst of up to 16 wrong bits after a header is found, and the packet changes nothing")
    void payloadBursts(@ForAll("longPackets") Sent sent, @ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Bytes bytes = Packets.onChannel(dsi().channel(), sent.bytes());
        int bits = bytes.size() * Byte.SIZE;
        int first = Integer.SIZE + random.nextInt(bits - Integer.SIZE);
        int[] burst = IntStream.range(first, Math.min(bits, first + LONGEST_BURST))
                .filter(bit -> bit == first || random.nextBoolean())
                .toArray();
        List<Event> events = high(flip(bytes, burst));
        Outcome outcome = judge(events);
        String rule =
                Objects.requireNonNull(dsi().checks().get(DsiCheck.CHECKSUM)).id();
        same(complaints(outcome).stream().map(Finding::rule).toList(), List.of(rule), events, "the findings");
        sameState(stored(outcome), stored(judge(List.of())), events, "after the packet");
    }

    @Property
    @Label("Lanes take a transmission's bytes in turn, and merge back into it")
    void lanesSplitAndMerge(@ForAll("packets") Sent sent, @ForAll("lanes") int count) {
        Bytes bytes = sent.bytes();
        List<Event> events = high(bytes);
        List<Bytes> lanes = Lanes.split(bytes, count);
        for (int at = 0; at < bytes.size(); at++) {
            int here = at;
            check(lanes.get(at % count).get(at / count) == bytes.get(at), events, () -> "byte " + here + " is astray");
        }
        same(Lanes.merge(lanes), bytes, events, "the merged lanes");
    }

    @Property
    @Label("The same writes leave the same state in short or long packets as on the chip's first bus")
    void sameStateOverDsi(@ForAll("writes") List<Event> legal, @ForAll("seeds") long seed) {
        DsiSpec dsi = dsi();
        Random random = new Random(seed);
        List<Event> plain = legal.stream()
                .filter(event -> !(event instanceof Event.Bus || event instanceof Event.Strap))
                .toList();
        List<DataType> longWrites = types(type -> type.isLong() && type.role() == DataType.Role.WRITE);
        List<Event> packets = new ArrayList<>();
        for (Event event : plain) {
            if (event instanceof Event.Write write) {
                Bytes packet = longWrites.isEmpty() || random.nextBoolean()
                        ? Packets.write(write.address(), write.data())
                        : Packets.longPacket(
                                longWrites.get(0).code(), Packets.join(Bytes.of(write.address()), write.data()));
                packets.add(new Event.Dsi(
                        random.nextBoolean() ? Link.LP : Link.HS, Packets.onChannel(dsi.channel(), packet)));
            } else {
                packets.add(event);
            }
        }
        Outcome overDsi = judge(packets);
        same(complaints(overDsi), List.of(), packets, "errors and warnings");
        sameState(stored(overDsi), stored(judge(legal)), packets, "at the end");
    }

    @Property
    @Label("A file of raw packets, whole or damaged, has the same outcome however its bytes are chunked")
    void anyChunking(@ForAll("files") List<Sent> sent, @ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Bytes rest = Packets.join(sent.stream().map(Sent::bytes).toArray(Bytes[]::new));
        int bit = random.nextInt(rest.size() * Byte.SIZE);
        rest = switch (random.nextInt(4)) {
            case 0 -> flip(rest, bit);
            case 1 -> flip(rest, 0, 1 + random.nextInt(31));
            case 2 -> Bytes.copyOf(rest.toArray(), 0, bit / Byte.SIZE);
            default -> rest;
        };
        Bytes file = Packets.join(Packets.returnSize(1), rest);
        int most = 1 << random.nextInt(12);
        Outcome whole = read(file, () -> Integer.MAX_VALUE);
        Outcome chunked = read(file, () -> 1 + random.nextInt(most));
        same(chunked.findings(), whole.findings(), high(file), "the findings");
        same(chunked.coverage(), whole.coverage(), high(file), "the coverage");
        sameState(chunked.fields(), whole.fields(), high(file), "at the end");
    }

    @Provide
    Arbitrary<Sent> packets() {
        return packets(type -> true, 0xFFFF);
    }

    @Provide
    Arbitrary<Sent> longPackets() {
        return packets(DataType::isLong, 0xFFFF);
    }

    @Provide
    Arbitrary<List<Sent>> files() {
        return packets(type -> true, 2000).list().ofMinSize(1).ofMaxSize(12);
    }

    @Provide
    Arbitrary<List<Event>> writes() {
        dsi();
        return legalStreams();
    }

    @Provide
    Arbitrary<Integer> lanes() {
        return Arbitraries.integers().between(1, 4);
    }

    private Arbitrary<Sent> packets(Predicate<DataType> suits, int longest) {
        return Combinators.combine(
                        Generators.among(types(suits), "such packet"),
                        Arbitraries.integers().between(0, 3),
                        Arbitraries.integers().between(0, longest),
                        Generators.seeds())
                .as((type, channel, size, seed) ->
                        new Sent(type, channel, noise(new Random(seed), type.isLong() ? size : type.bytes())));
    }

    private List<DataType> types(Predicate<DataType> suits) {
        long taken = dsi().receives() | dsi().tolerates();
        return Protocol.dsi().host().stream()
                .filter(type -> DsiSpec.has(taken, type) && suits.test(type))
                .toList();
    }

    private DsiSpec dsi() {
        DsiSpec dsi = device.dsi();
        if (dsi == null) {
            throw new NotApplicable("the device has no DSI link");
        }
        return dsi;
    }

    /** Fields and states, without the quantities, which may depend on the bus. */
    private Map<String, Long> stored(Outcome outcome) {
        Map<String, Long> stored = new HashMap<>(outcome.fields());
        device.quantities().forEach(quantity -> stored.remove(quantity.name()));
        return stored;
    }

    private Outcome read(Bytes bytes, IntSupplier chunk) {
        DsiFile file = new DsiFile(() -> new ByteArrayInputStream(bytes.toArray()) {
            @Override
            public synchronized int read(byte[] into, int at, int most) {
                return super.read(into, at, Math.min(most, chunk.getAsInt()));
            }
        });
        Model model = Model.start(device, file.setup(), true);
        file.replay(model);
        return model.finish();
    }

    /** The shift register that the polynomial x^16 + x^12 + x^5 + 1 draws, as an oracle for the table-driven CRC. */
    private static int bitByBit(Bytes payload) {
        int crc = 0xFFFF;
        for (int bit = 0; bit < payload.size() * Byte.SIZE; bit++) {
            int feedback = (crc ^ (payload.get(bit / Byte.SIZE) >> (bit % Byte.SIZE))) & 1;
            crc = (crc >> 1) ^ (feedback << 15) ^ (feedback << (15 - 5)) ^ (feedback << (15 - 12));
        }
        return crc;
    }

    private static List<Finding> complaints(Outcome outcome) {
        return outcome.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
    }

    private static Packet view(Bytes bytes) {
        return new Packet().at(bytes.toArray(), 0, false);
    }

    private static List<Event> high(Bytes packets) {
        return List.of(new Event.Dsi(Link.HS, packets));
    }
}
