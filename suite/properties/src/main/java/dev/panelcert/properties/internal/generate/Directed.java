package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Dphy;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Interval;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;

/** Short streams aimed at one rule. They drive the symbols that its formulas read; the caller sees what they hit. */
public final class Directed {
    private Directed() {}

    /** One attempt. */
    public static List<Event> stream(Bench bench, RuleSpec rule, boolean breaking, long seed) {
        Host host = host(bench, seed);
        aim(host, rule, breaking);
        return host.draft().events();
    }

    /** It starts from a fragment or from some part of the start-up, now and then hurried and out of order. */
    static Host host(Bench bench, long seed) {
        List<Event> startUp = bench.startUp();
        SplittableRandom random = new SplittableRandom(~seed);
        int length = switch (random.nextInt(3)) {
            case 0 -> 0;
            case 1 -> startUp.size();
            default -> random.nextInt(startUp.size() + 1);
        };
        boolean hurried = random.nextInt(5) == 0;
        List<Event> start = new ArrayList<>(startUp.subList(0, length));
        if (hurried) {
            start.removeIf(Event.Delay.class::isInstance);
            Collections.shuffle(start, new Random(random.nextLong()));
        }
        return new Host(bench, start, seed);
    }

    /** Adds events that try to break a rule, or to put it to the test and keep it. */
    static void aim(Host host, RuleSpec rule, boolean breaking) {
        DeviceSpec device = host.bench().device();
        device.limits().stream()
                .filter(limit -> limit.rule().equals(rule))
                .forEach(limit -> limit(host, limit, breaking));
        device.waits().stream().filter(wait -> wait.rule().equals(rule)).forEach(wait -> wait(host, wait, breaking));
        device.intervals().stream()
                .filter(interval -> interval.rule().equals(rule))
                .forEach(interval -> interval(host, interval, breaking));
        device.gates().stream().filter(gate -> gate.rule().equals(rule)).forEach(gate -> gate(host, gate, breaking));
        if (device.dsi() != null) {
            device.dsi().checks().forEach((check, its) -> {
                if (its.equals(rule)) {
                    new PacketFaults(host).aim(check, breaking);
                }
            });
        }
        device.checks().forEach((check, its) -> {
            if (its.equals(rule) && breaking) {
                new Faults(host).inject(check);
            } else if (its.equals(rule)) {
                ordinary(host);
            }
        });
    }

    private static void limit(Host host, Limit limit, boolean breaking) {
        if (!breaking && limit.isProhibition()) {
            ordinary(host);
        } else {
            limit(host, limit, Goal.limit(limit, breaking));
        }
    }

    static void limit(Host host, Limit limit, Goal goal) {
        Goal[] goals = {Goal.truth(limit.when(), true), goal};
        Trigger on = limit.on();
        if (on != null && host.random().nextBoolean()) {
            host.arm(on);
        }
        if (!limit.inputs().isEmpty() && host.random().nextBoolean()) {
            // A limit is judged only once the input has touched it.
            Symbol symbol = host.any(limit.inputs());
            host.set(
                    symbol,
                    host.any(host.bench().axis(symbol).edges(host.draft().slots())));
        }
        host.pursue(goals);
        if (on != null) {
            if (host.random().nextInt(4) > 0) {
                host.arm(on);
            }
            host.fire(on);
        }
    }

    /** A measurement on a bound, or one step beyond it: a picosecond, or a hundredth of a plain number. */
    private static void interval(Host host, Interval interval, boolean breaking) {
        host.pursue(Goal.truth(interval.when(), true));
        Limit.Bound bound = host.any(interval.bounds());
        double level = bound.at().eval(host.draft().slots());
        double steps = interval.measurand().unit().equals(Unit.NONE) ? 100 : 1e12;
        for (int step : List.of(0, 1, -1)) {
            double value = (Math.rint(level * steps) + step) / steps;
            if (value >= 0 && bound.excludes(value, level) == breaking) {
                host.draft().add(new Event.Measure(interval.measurand().label(), value, value));
                return;
            }
        }
    }

    private static void wait(Host host, Wait wait, boolean breaking) {
        if (wait.held() == null || !breaking || host.random().nextBoolean()) {
            begin(host, wait);
        }
        long least = picoseconds(wait, host.draft().slots());
        if (least > 1 || !breaking) {
            host.draft().add(new Event.Delay(breaking ? least / 2 : least));
        }
        if (host.random().nextBoolean()) {
            host.pursue(Goal.truth(wait.when(), true));
            host.arm(wait.before());
        }
        host.fire(wait.before());
    }

    /** Readies a wait's end, and then starts it with the last event that it adds. */
    public static void begin(Host host, Wait wait) {
        Trigger start = start(wait);
        host.pursue(Goal.truth(wait.when(), true));
        if (host.random().nextBoolean()) {
            host.arm(wait.before());
        }
        host.pursue(Goal.truth(wait.given(), true));
        host.arm(start);
        if (host.random().nextBoolean()) {
            host.arm(wait.before());
        }
        host.rest();
        host.fire(start);
    }

    /** The moment that a wait is timed from. */
    public static Trigger start(Wait wait) {
        return wait.held() == null ? Objects.requireNonNull(wait.after()) : new Trigger.Becomes(wait.held());
    }

    /** The least whole time that keeps a wait, or 0 if that is unknown. */
    public static long picoseconds(Wait wait, double[] slots) {
        double least = wait.min().eval(slots) * 1e12;
        return least > 0 ? (long) Math.ceil(Math.min(least, 1e17) * (1 - 1e-14)) : 0;
    }

    private static void gate(Host host, Gate gate, boolean breaking) {
        List<Register> guarded = host.targets(gate.guards());
        if (guarded.isEmpty()) {
            return;
        }
        Register register = host.any(guarded);
        if (host.random().nextBoolean()) {
            host.approach(register, gate.guards().writes());
        }
        host.select(register);
        host.pursue(Goal.truth(gate.open(), !breaking));
        host.select(register);
        Frame frame = Frame.holding(register, host.draft().slots());
        if (!register.fields().isEmpty() && host.random().nextBoolean()) {
            // An erratum may excuse the bytes that the register already holds.
            Field field = host.any(register.fields());
            frame = frame.with(field, host.any(Frame.codes(field, true)));
        }
        host.draft().add(gate.guards().writes() ? frame.write() : frame.sized(0).read());
    }

    /** What keeps the model's own checks: a bus that the chip has, legal straps, and a plain access. */
    private static void ordinary(Host host) {
        DeviceSpec device = host.bench().device();
        if (!device.buses().isEmpty()) {
            host.set(Signals.bus(host.any(device.buses()).kind()), 1);
        }
        List<String> escapes = BusSpec.escapes(device.buses());
        if (!escapes.isEmpty() && host.random().nextBoolean()) {
            host.draft()
                    .add(new Event.Escape(Dphy.TABLES.command(host.any(escapes)).code()));
        }
        for (Pin pin : device.pins()) {
            if (pin.symbol().allowed() != null) {
                host.set(pin.symbol(), host.any(pin.symbol().allowed().list()));
            }
        }
        if (!device.map().registers().isEmpty()) {
            Register register = host.any(device.map().registers());
            boolean write = !register.readable()
                    || (register.writable() && host.random().nextBoolean());
            host.approach(register, write);
            Frame frame = Frame.holding(register, host.draft().slots());
            host.draft().add(write ? frame.write() : frame.read());
        }
    }
}
