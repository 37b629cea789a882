package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Frame;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.capture.Capture;
import dev.panelcert.readers.internal.capture.CaptureOptions;
import dev.panelcert.readers.internal.capture.Recording;
import dev.panelcert.readers.internal.capture.file.WaveformWriter;
import dev.panelcert.readers.internal.capture.serial.BusMaster;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.RegisterMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("serial captures")
final class SerialLaws extends Laws {
    private static final long SAMPLE = 1_000_000;

    @Provide
    Arbitrary<BusSpec> buses() {
        boolean commands = device.map().style() == RegisterMap.Style.COMMANDS;
        List<String> kinds = commands ? List.of("spi8", "spi9", "i2c") : List.of("spi16", "i2c");
        return Generators.among(
                device.buses().stream()
                        .filter(bus -> kinds.contains(bus.kind()))
                        .toList(),
                "serial bus");
    }

    @Provide
    Arbitrary<List<Event>> writes() {
        return generators
                .frames(register -> true, "register")
                .<Event>map(Frame::write)
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    @Property
    @Label("The same writes leave the same state over every serial bus, in every kind of capture file")
    void sameStateOverEveryBus(
            @ForAll("writes") List<Event> writes, @ForAll("buses") BusSpec bus, @ForAll("seeds") long seed)
            throws IOException {
        Random random = new Random(seed);
        Recording wire = drive(writes, bus, random);
        List<Captured.Saver> savers = List.of(
                file -> WaveformWriter.sigrok(wire, file, 0),
                file -> WaveformWriter.vcd(wire, file),
                file -> WaveformWriter.sigrokCsv(wire, file),
                file -> WaveformWriter.saleaeCsv(wire, file));
        List<Event> read = Captured.saved(savers.get(random.nextInt(savers.size())), options(bus));
        same(transfers(read), writes, read, "the writes on " + bus.kind());
        // The oracle names no bus, and takes its times from the capture, as a write may latch late.
        List<Event> plain = new ArrayList<>();
        int next = 0;
        for (Event event : read) {
            if (event instanceof Event.At || event instanceof Event.Write) {
                plain.add(event instanceof Event.At ? event : writes.get(next++));
            }
        }
        sameState(stored(judge(read)), stored(judge(plain)), read, "after " + bus.kind());
    }

    @Property
    @Label("A sigrok session gives the same events however its samples are chunked")
    void serialChunking(@ForAll("writes") List<Event> writes, @ForAll("buses") BusSpec bus, @ForAll("seeds") long seed)
            throws IOException {
        Random random = new Random(seed);
        Recording wire = drive(writes, bus, random);
        int chunk = 7 + random.nextInt(300);
        List<Event> whole = Captured.events(new Capture("generated", wire, options(bus)));
        same(
                Captured.saved(file -> WaveformWriter.sigrok(wire, file, chunk), options(bus)),
                whole,
                whole,
                "in chunks of " + chunk);
    }

    @Property
    @Label("A capture that starts and ends anywhere keeps its whole transfers, and makes up none")
    void serialCutAnywhere(
            @ForAll("writes") List<Event> writes, @ForAll("buses") BusSpec bus, @ForAll("seeds") long seed) {
        Random random = new Random(seed);
        BusMaster master = master(bus, random).framePerWord(false);
        long from = (long)
                (random.nextDouble() * master.send(writes.get(0)).recording.now());
        writes.forEach(master::send);
        long before = master.recording.now();
        long to = before
                + (long) (random.nextDouble()
                        * (master.send(writes.get(0)).recording.now() - before));
        Recording wire = master.recording.window(from / SAMPLE * SAMPLE, to / SAMPLE * SAMPLE);
        List<Event> read = Captured.events(new Capture("generated", wire, options(bus)));
        List<Event> found = transfers(read);
        check(Collections.indexOfSubList(found, writes) >= 0, read, () -> "the whole transfers are not all there");
        check(writes.containsAll(found) && found.size() <= writes.size() + 2, read, () -> "a transfer is made up");
    }

    private static BusMaster master(BusSpec bus, Random random) {
        return new BusMaster(bus.kind(), (4 + random.nextInt(4)) * SAMPLE + random.nextInt(500_000), SAMPLE)
                .mode(random.nextInt(4))
                .framePerWord(random.nextBoolean())
                .address(bus.address());
    }

    private static Recording drive(List<Event> writes, BusSpec bus, Random random) {
        BusMaster master = master(bus, random);
        writes.forEach(master::send);
        return master.recording;
    }

    private ReadOptions options(BusSpec bus) {
        return new ReadOptions(device, Map.of(), null, new CaptureOptions(bus.kind(), Map.of(), part -> {}));
    }

    private static List<Event> transfers(List<Event> events) {
        return events.stream()
                .filter(event -> event instanceof Event.Write || event instanceof Event.Read)
                .toList();
    }

    /** Fields and states, without the quantities, which may depend on the bus. */
    private Map<String, Long> stored(Outcome outcome) {
        Map<String, Long> stored = new HashMap<>(outcome.fields());
        device.quantities().forEach(quantity -> stored.remove(quantity.name()));
        return stored;
    }
}
