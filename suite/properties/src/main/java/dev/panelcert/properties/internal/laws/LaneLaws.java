package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Event.Dsi.Link;
import dev.panelcert.model.Event.Lane.Action;
import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.properties.internal.generate.LowPower;
import dev.panelcert.properties.internal.generate.PacketFaults;
import dev.panelcert.readers.internal.capture.Recording;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Dphy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("low-power lanes")
final class LaneLaws extends Laws {
    private static final Event TURN = new Event.Lane(Action.TURNAROUND, "");
    private static final double SAMPLE_PERIOD = 10_000;

    @Property
    @Label("Bytes, escape commands and turnarounds are read back from their line states")
    void laneRoundTrip(@ForAll("laneSeeds") long seed) {
        Random random = new Random(seed);
        List<Event> sent = traffic(random);
        LowPower lane = new LowPower(random.nextBoolean() ? 0 : SAMPLE_PERIOD, 50_000 + random.nextInt(200_000));
        sent.forEach(lane::send);
        List<Event> events = Captured.events(lane.recording(), device);
        same(whole(events), sent, events, "the traffic");
    }

    @Property
    @Label("A capture that starts and ends anywhere gives the sequences that it holds whole, from the right side")
    void laneCutAnywhere(@ForAll("laneSeeds") long seed) {
        Random random = new Random(seed);
        List<Event> sent = traffic(random);
        LowPower lane = new LowPower(0, 60_000);
        Recording recording = lane.recording();
        List<Long> starts = new ArrayList<>();
        for (Event event : sent) {
            starts.add(recording.now());
            lane.send(event);
        }
        // From inside one of the first sequences, to inside the last, which is a write.
        int first = random.nextInt(sent.size() - 2);
        int last = sent.size() - 1;
        long from = starts.get(first) + random.nextLong(starts.get(first + 1) - starts.get(first) - 180_000);
        long to = starts.get(last) + random.nextLong(recording.now() - starts.get(last) - 180_000);
        List<Event> events = Captured.events(recording.window(from, to), device);
        same(whole(events), sent.subList(first + 1, last), events, "the traffic from " + from + " ps");
    }

    @Property
    @Label("A lane capture gives the same events in chunks of any size")
    void laneChunking(@ForAll("laneSeeds") long seed) throws IOException {
        Random random = new Random(seed);
        LowPower lane = new LowPower(SAMPLE_PERIOD, 60_000);
        traffic(random).forEach(lane::send);
        List<Event> whole = Captured.events(lane.recording(), device);
        same(Captured.inChunks(lane.recording(), device, 50 + random.nextInt(2000)), whole, whole, "the events");
    }

    /** Each step opens with a write, so that no two bursts are next to each other. */
    private static List<Event> traffic(Random random) {
        List<Event> events = new ArrayList<>();
        for (int steps = 1 + random.nextInt(5); steps > 0; steps--) {
            Bytes data = PacketFaults.noise(random, 1 + random.nextInt(12));
            events.add(new Event.Dsi(Link.LP, Packets.write(random.nextInt(256), data)));
            events.addAll(
                    switch (random.nextInt(5)) {
                        case 0 -> List.of(TURN, new Event.Dsi(Link.RX, Packets.response(data)), TURN);
                        case 1 -> List.of(TURN, escape(Dphy.ACKNOWLEDGE), TURN);
                        case 2 -> List.of(escape(Dphy.ULTRA_LOW_POWER));
                        case 3 -> List.of(escape(Dphy.RESET));
                        default -> List.of(new Event.Lane(Action.BURST, ""));
                    });
        }
        events.add(new Event.Dsi(Link.LP, Packets.write(0, Bytes.NONE)));
        return events;
    }

    private static Event escape(String name) {
        return new Event.Escape(Dphy.TABLES.command(name).code());
    }

    private static List<Event> whole(List<Event> events) {
        return events.stream()
                .filter(event -> !(event instanceof Event.At
                        || event instanceof Event.Measure
                        || event instanceof Event.Bus
                        || (event instanceof Event.Lane lane && lane.action() == Action.CUT)))
                .toList();
    }

    @Provide
    Arbitrary<Long> laneSeeds() {
        return Generators.among(BusSpec.escapes(device.buses()), "D-PHY lane").flatMap(escape -> Generators.seeds());
    }
}
