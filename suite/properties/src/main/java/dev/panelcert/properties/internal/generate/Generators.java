package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** The jqwik generators of one device. Each favours the edges, and shrinks toward fewer and plainer events. */
public final class Generators {
    private static final int MOST_MOVES = 12;

    private final Bench bench;
    private final DeviceSpec device;

    public Generators(Bench bench) {
        this.bench = bench;
        device = bench.device();
    }

    /** One of some things. If the device has none, the property does not apply. */
    public static <T> Arbitrary<T> among(List<T> options, String what) {
        if (options.isEmpty()) {
            throw new NotApplicable("the device has no " + what);
        }
        // By index, since jqwik would otherwise hash whole records.
        return Arbitraries.of(IntStream.range(0, options.size()).boxed().toList())
                .map(options::get);
    }

    /** Seeds for the choices that a {@link Host} makes on its way. */
    public static Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    /** Well-formed frames with legal codes, for the registers that suit. */
    public Arbitrary<Frame> frames(Predicate<Register> suits, String what) {
        double[] nominal = bench.nominal();
        List<Register> registers =
                bench.registers(register -> register.writable() && register.documented() && suits.test(register));
        return Combinators.combine(among(registers, what), seeds()).as((register, seed) -> {
            SplittableRandom random = new SplittableRandom(seed);
            Frame frame = Frame.holding(register, nominal);
            for (Field field : Frame.settable(register)) {
                List<Integer> codes = Frame.codes(field, true);
                int kind = random.nextInt(3);
                if (kind == 0) {
                    Axis axis = bench.axis(Objects.requireNonNull(field.symbol()));
                    List<Integer> edges = new ArrayList<>(List.of(codes.get(0), codes.get(codes.size() - 1)));
                    axis.crossings(nominal).stream()
                            .map(Double::intValue)
                            .filter(field::allows)
                            .forEach(edges::add);
                    codes = edges;
                }
                frame = kind == 2 && register.fields().size() > 1
                        ? frame
                        : frame.with(field, codes.get(random.nextInt(codes.size())));
            }
            return frame;
        });
    }

    /** The start-up, and then writes that no rule objects to. */
    public Arbitrary<List<Event>> legalStreams() {
        if (bench.registers(register -> register.writable() && register.documented())
                .isEmpty()) {
            return Arbitraries.just(bench.startUp());
        }
        return frames(register -> true, "register").list().ofMaxSize(MOST_MOVES).map(frames -> {
            Host host = new Host(bench, bench.startUp(), 0);
            frames.forEach(frame -> Lawful.write(host, frame));
            return host.draft().events();
        });
    }

    /** Anything that a host can do, legal or not: traffic, rails, pins, straps, buses, modes and waits. */
    public Arbitrary<List<Event>> streams() {
        List<Arbitrary<Consumer<Host>>> moves = new ArrayList<>(List.of(delays(), traffic(), aimed()));
        for (Symbol.Kind kind : Symbol.Kind.values()) {
            List<Symbol> symbols = device.symbols().stream()
                    .filter(symbol -> symbol.kind() == kind)
                    .toList();
            if (!symbols.isEmpty()) {
                moves.add(among(symbols, "symbol")
                        .map(symbol -> host -> host.set(
                                symbol,
                                host.any(bench.axis(symbol).edges(host.draft().slots())))));
            }
        }
        Arbitrary<List<Consumer<Host>>> scripts =
                Arbitraries.oneOf(moves).list().ofMaxSize(MOST_MOVES);
        return Combinators.combine(scripts, Arbitraries.of(false, true), seeds())
                .as((script, cold, seed) -> {
                    Host host = new Host(bench, cold ? bench.startUp() : List.of(), seed);
                    script.forEach(move -> move.accept(host));
                    return host.draft().events();
                });
    }

    private Arbitrary<Consumer<Host>> delays() {
        Set<Long> times =
                new TreeSet<>(List.of(0L, 1L, bench.longWait(bench.nominal()).picoseconds()));
        for (Wait wait : device.waits()) {
            long least = Directed.picoseconds(wait, bench.nominal());
            times.addAll(List.of(Math.max(0, least - 1), least, least + 1));
        }
        return among(List.copyOf(times), "time")
                .map(time -> host -> host.draft().add(new Event.Delay(time)));
    }

    private Arbitrary<Consumer<Host>> traffic() {
        Arbitrary<Integer> bytes = Arbitraries.integers().between(0, 0xFF);
        List<Integer> listed = device.map().registers().stream()
                .map(Register::address)
                .distinct()
                .toList();
        Arbitrary<Integer> addresses = listed.isEmpty() ? bytes : Arbitraries.oneOf(among(listed, "register"), bytes);
        return Combinators.combine(
                        Arbitraries.of(true, false), addresses, bytes.list().ofMaxSize(6))
                .as((write, address, values) -> {
                    Bytes data =
                            Bytes.of(values.stream().mapToInt(Integer::intValue).toArray());
                    return host ->
                            host.draft().add(write ? new Event.Write(address, data) : new Event.Read(address, data));
                });
    }

    private Arbitrary<Consumer<Host>> aimed() {
        return Combinators.combine(among(device.ruleSpecs(), "rule"), Arbitraries.of(false, true))
                .as((rule, breaking) -> host -> Directed.aim(host, rule, breaking));
    }
}
