package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A device as generators see it: where each field lives and what values each symbol takes. It is thread-safe. */
public final class Bench {
    private static final Map<DeviceSpec, Bench> BENCHES = new ConcurrentHashMap<>();
    private static final int MOST_BENCHES = 64;
    private static final long SECOND = 1_000_000_000_000L;
    private static final List<Symbol> NEVER_ZERO = Stream.of(
                    Signal.PCLK, Signal.HACTIVE, Signal.VACTIVE, Signal.BPP, Signal.CLOCK, Signal.RATE, Signal.LANES)
            .map(Signal::symbol)
            .toList();

    /** A field, and the register that holds it. */
    public record Site(Register register, Field field) {
        public boolean writable() {
            return register.writable() && !field.readOnly();
        }
    }

    private final DeviceSpec device;
    private final Map<Symbol, Site> sites = new HashMap<>();
    private final Map<Symbol, List<Formula>> readers = new HashMap<>();
    private final Map<Symbol, List<Limit>> limits = new HashMap<>();
    private final Map<Symbol, Axis> axes = new ConcurrentHashMap<>();
    private final List<Formula> conditions = new ArrayList<>();
    private double @Nullable [] nominal;
    private @Nullable List<Event> startUp;

    public static Bench of(Device device) {
        if (BENCHES.size() > MOST_BENCHES) {
            BENCHES.clear();
        }
        return BENCHES.computeIfAbsent(DeviceSpec.of(device), Bench::new);
    }

    private Bench(DeviceSpec device) {
        this.device = device;
        for (Register register : device.map().registers()) {
            for (Field field : register.fields()) {
                if (field.symbol() != null) {
                    sites.put(field.symbol(), new Site(register, field));
                }
            }
        }
        for (Limit limit : device.limits()) {
            for (Symbol input : limit.inputs()) {
                limits.computeIfAbsent(input, key -> new ArrayList<>()).add(limit);
                formulasOf(input).addAll(List.of(limit.value(), limit.when()));
                limit.bounds().forEach(bound -> formulasOf(input).add(bound.at()));
            }
            note(limit.on());
        }
        for (Wait wait : device.waits()) {
            note(wait.after());
            note(wait.before());
            note(wait.held() == null ? null : new Trigger.Becomes(wait.held()));
        }
        device.effects().forEach(effect -> note(effect.on()));
        conditions.forEach(this::index);
        device.gates().forEach(gate -> index(gate.open()));
        device.quantities().forEach(quantity -> index(quantity.formula()));
    }

    private void note(@Nullable Trigger trigger) {
        if (trigger instanceof Trigger.Becomes becomes) {
            conditions.add(becomes.condition());
        }
    }

    private void index(Formula formula) {
        formula.inputs().forEach(input -> formulasOf(input).add(formula));
    }

    private List<Formula> formulasOf(Symbol symbol) {
        return readers.computeIfAbsent(symbol, key -> new ArrayList<>());
    }

    public DeviceSpec device() {
        return device;
    }

    /** Where a symbol of the kind FIELD lives. */
    public Site site(Symbol field) {
        return Objects.requireNonNull(sites.get(field));
    }

    /** The formulas whose turning true sets something off. */
    List<Formula> conditions() {
        return conditions;
    }

    public List<Register> registers(Predicate<Register> wanted) {
        return device.map().registers().stream().filter(wanted).toList();
    }

    public Axis axis(Symbol symbol) {
        return axes.computeIfAbsent(symbol, key -> {
            long highest = highest(symbol);
            long lowest = symbol.kind() == Symbol.Kind.RAIL ? -highest : NEVER_ZERO.contains(symbol) ? 1 : 0;
            return Axis.of(
                    symbol,
                    lowest,
                    highest,
                    readers.getOrDefault(symbol, List.of()),
                    limits.getOrDefault(symbol, List.of()));
        });
    }

    private long highest(Symbol symbol) {
        return switch (symbol.kind()) {
            case FIELD -> (1L << site(symbol).field().width()) - 1;
            case PIN, STRAP ->
                (1L
                                << device.pins().stream()
                                        .filter(pin -> pin.symbol().equals(symbol))
                                        .mapToInt(Pin::width)
                                        .sum())
                        - 1;
            case RAIL -> 100_000;
            case STATE -> symbol.equals(Signal.POWERED.symbol()) ? 1 : 15;
            case VIDEO, BUS ->
                switch (Objects.requireNonNull(Signal.named(symbol.name()))) {
                    case PCLK, CLOCK, RATE -> 4_000_000_000L;
                    case HACTIVE, HFP, HSYNC, HBP, VACTIVE, VFP, VSYNC, VBP -> 8192;
                    case BPP -> 24;
                    case ADDR -> 0x7F;
                    case LANES -> 4;
                    default -> 1;
                };
        };
    }

    /** A delay after which every wait, and every latch, is over in these values. */
    public Event.Delay longWait(double[] slots) {
        Stream<Formula> waits = Stream.concat(
                device.waits().stream().map(Wait::min),
                device.effects().stream().map(Effect::min));
        double longest = Stream.concat(waits, Stream.ofNullable(device.map().latch()))
                .mapToDouble(formula -> formula.eval(slots))
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        // Whole milliseconds, and more than the longest, since a latch is over only after its time.
        return new Event.Delay(((long) (Math.min(longest, 3600) * 1000) + 1) * (SECOND / 1000));
    }

    /** The reset values, with rails, a bus and a video mode that keep the limits. */
    public synchronized double[] nominal() {
        if (nominal == null) {
            nominal = Nominal.of(this);
        }
        return nominal.clone();
    }

    /** From cold to ready for commands. */
    public synchronized List<Event> startUp() {
        if (startUp == null) {
            startUp = StartUp.of(this);
        }
        return startUp;
    }
}
