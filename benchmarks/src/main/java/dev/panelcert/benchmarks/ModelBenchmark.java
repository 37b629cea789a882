package dev.panelcert.benchmarks;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.properties.internal.generate.Bench;
import dev.panelcert.properties.internal.generate.Frame;
import dev.panelcert.properties.internal.generate.Host;
import dev.panelcert.properties.internal.generate.Lawful;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Register writes a second, through the model alone: from its start to its outcome, with no reader and no report. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx96m", "-XX:+UseSerialGC"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ModelBenchmark {
    private static final int WRITES = 100_000;
    private static final int DRAWN = 400;

    /** A device's id, with {@code /dsi} after it for the same writes as packets. */
    @Param("")
    public String workload = "";

    private Supplier<Outcome> run = () -> {
        throw new IllegalStateException("not prepared");
    };

    @org.openjdk.jmh.annotations.Setup
    public void prepare() {
        Bench bench = Bench.of(Devices.bundled().load(workload.replace("/dsi", "")));
        List<Event> round = round(bench);
        List<Event> stream = new ArrayList<>(bench.startUp());
        for (int at = 0, writes = 0; writes < WRITES; at++) {
            Event event = round.get(at % round.size());
            writes += event instanceof Event.Write ? 1 : 0;
            stream.add(event);
        }
        if (workload.endsWith("/dsi")) {
            stream.removeIf(event -> event instanceof Event.Bus || event instanceof Event.Strap);
            stream.replaceAll(event -> event instanceof Event.Write write
                    ? new Event.Dsi(Event.Dsi.Link.LP, Packets.write(write.address(), write.data()))
                    : event);
        }
        Setup setup = Setup.of(stream);
        Event[] events = stream.toArray(Event[]::new);
        run = () -> {
            Model model = Model.start(bench.device(), setup, true);
            for (int i = 0; i < events.length; i++) {
                model.accept(events[i], i + 1);
            }
            return model.finish();
        };
        if (run.get().judged() < WRITES * 9L / 10) {
            throw new IllegalStateException("too few writes are judged for the figure to mean anything");
        }
    }

    @Benchmark
    @OperationsPerInvocation(WRITES)
    public Outcome writes() {
        return run.get();
    }

    /** Legal writes of random codes, so that fields change and limits are judged anew, each with a rest after it. */
    private static List<Event> round(Bench bench) {
        Host host = new Host(bench, bench.startUp(), 1);
        List<Register> registers = bench.registers(register -> register.writable() && register.documented());
        for (int i = 0; i < DRAWN; i++) {
            Frame frame = Frame.holding(host.any(registers), bench.nominal());
            for (Field field : Frame.settable(frame.register())) {
                frame = frame.with(field, host.any(Frame.codes(field, true)));
            }
            Lawful.write(host, frame);
        }
        return host.draft()
                .events()
                .subList(bench.startUp().size(), host.draft().size());
    }
}
