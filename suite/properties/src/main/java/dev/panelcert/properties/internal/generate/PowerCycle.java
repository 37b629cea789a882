package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a way from cold to a picture and back that breaks no rule, with the rules' own times as its waits. */
public final class PowerCycle {
    private static final int MOST_SWITCHES = 8;
    private static final long PICOSECONDS = 1_000_000_000_000L;

    /** The time between power-up and power-down. */
    private static final Event IN_USE = new Event.Delay(60 * PICOSECONDS);

    /** A command or a pin level, and the one that undoes it. */
    private record Switch(Symbol symbol, Event on, Event off) {}

    private final Bench bench;
    private final DeviceSpec device;
    private final Event.Delay pause;
    private final boolean railsSwitchTogether;

    private PowerCycle(Bench bench, boolean railsSwitchTogether) {
        this.railsSwitchTogether = railsSwitchTogether;
        this.bench = bench;
        device = bench.device();
        pause = bench.longWait(bench.nominal());
    }

    /** As much of the cycle as can be had with no error or warning, which may be nothing. */
    public static List<Event> of(Device device) {
        List<Event> together = new PowerCycle(Bench.of(device), true).events();
        List<Event> apart = new PowerCycle(Bench.of(device), false).events();
        return steps(apart).size() > steps(together).size() ? apart : together;
    }

    private static List<Event> steps(List<Event> events) {
        return events.stream().filter(event -> !(event instanceof Event.Delay)).toList();
    }

    private List<Event> events() {
        List<Event> cold = new ArrayList<>();
        Pin reset = device.resetPin();
        for (Event event : steps(bench.startUp())) {
            if (event instanceof Event.Pin pin && reset != null) {
                // A board holds the chip in reset while its rails come up.
                Event.Pin named = new Event.Pin(reset.symbol().label(), pin.high());
                cold.add(releasesReset(named) ? cold.size() : 0, named);
            } else {
                cold.add(event);
            }
        }
        List<Switch> switches = new ArrayList<>(pins());
        switches.addAll(
                0, commands(joined(cold, switches.stream().map(Switch::on).toList())));
        List<Event> up = StartUp.ordered(
                joined(cold, switches.stream().map(Switch::on).toList()),
                steps -> new Draft(device, paced(steps)).listens() ? faults(paced(steps)) : Integer.MAX_VALUE);
        List<Event> down = new ArrayList<>();
        for (Event event : up) {
            switches.stream().filter(each -> each.on().equals(event)).forEach(each -> down.add(0, each.off()));
            if (event instanceof Event.Power power) {
                down.add(0, new Event.Power(power.rail(), 0));
            } else if (event instanceof Event.Mode) {
                down.add(0, new Event.Video(false));
            } else if (event instanceof Event.Pin pin && releasesReset(pin)) {
                down.add(0, new Event.Pin(pin.name(), !pin.high()));
            }
        }
        ToLongFunction<List<Event>> cost = steps -> faults(paced(joined(up, steps)));
        if (faults(paced(up)) > 0) {
            return List.of();
        }
        List<Event> on = joined(hurried(List.of(), up), List.of(IN_USE));
        List<Event> off = StartUp.ordered(down, cost);
        return faults(joined(on, paced(off))) > 0 ? on : joined(on, hurried(on, off));
    }

    private boolean releasesReset(Event.Pin event) {
        Pin reset = device.resetPin();
        return reset != null && reset.symbol().label().equals(event.name()) && event.high() == (reset.resetsAt() == 0);
    }

    /** The pins that the outputs or a wait of the sequence depend on, such as the backlight's. */
    private List<Switch> pins() {
        return device.pins().stream()
                .filter(pin -> pin.symbol().kind() == Symbol.Kind.PIN && pin.resetsAt() < 0)
                .map(Pin::symbol)
                .filter(pin -> device.outputsOn().inputs().contains(pin)
                        || device.waits().stream()
                                .filter(wait -> wait.rule().area().equals(Check.UNPOWERED.area()))
                                .anyMatch(wait -> wait.before() instanceof Trigger.Becomes becomes
                                        && becomes.condition().inputs().contains(pin)))
                .map(pin -> new Switch(pin, new Event.Pin(pin.label(), true), new Event.Pin(pin.label(), false)))
                .toList();
    }

    /** The fewest commands without parameters that bring a picture up after {@code start}, or none. */
    private List<Switch> commands(List<Event> start) {
        List<Switch> all = new ArrayList<>();
        for (State state : device.states()) {
            Event on = command(state, false);
            Event off = command(state, true);
            if (on != null && off != null && all.size() < MOST_SWITCHES) {
                all.add(new Switch(state.symbol(), on, off));
            }
        }
        // What starts the outputs comes before what lets a picture through.
        all.sort(Comparator.comparing(each -> !device.outputsOn().inputs().contains(each.symbol())));
        return IntStream.range(0, 1 << all.size())
                .mapToObj(chosen -> IntStream.range(0, all.size())
                        .filter(i -> (chosen >> i & 1) != 0)
                        .mapToObj(all::get)
                        .toList())
                .sorted(Comparator.comparingInt(List::size))
                .filter(some -> device.showsPicture(new Draft(
                                device,
                                paced(joined(
                                        start, some.stream().map(Switch::on).toList())))
                        .slots()))
                .findFirst()
                .orElse(List.of());
    }

    /** A command that puts a state to its reset value, or to another. */
    private @Nullable Event command(State state, boolean toReset) {
        for (Effect effect : device.effects()) {
            boolean sets = effect.sets().stream()
                    .anyMatch(set -> set.state().equals(state.symbol())
                            && (set.value().eval(bench.nominal()) == state.reset()) == toReset);
            if (sets && !effect.resets() && effect.on() instanceof Trigger.Traffic traffic && traffic.writes()) {
                for (Trigger.Target target : traffic.targets()) {
                    Register register = device.map().find(-1, target.address());
                    if (register != null
                            && register.documented()
                            && register.parameters().isEmpty()) {
                        return new Event.Write(target.address(), Bytes.NONE);
                    }
                }
            }
        }
        return null;
    }

    /** The steps that follow {@code done}, each after the least of the rules' own times that changes nothing. */
    private List<Event> hurried(List<Event> done, List<Event> steps) {
        double[] slots = bench.nominal();
        List<Long> times = Stream.concat(
                        device.waits().stream().map(Wait::min),
                        device.effects().stream().map(Effect::min))
                .mapToDouble(min -> min.eval(slots))
                .filter(Double::isFinite)
                // An order with no delay is a wait of 1 ps, which no one could use.
                .mapToLong(seconds -> (long) Math.ceil(seconds * 1e6 - 1e-9) * (PICOSECONDS / 1_000_000))
                .sorted()
                .boxed()
                .toList();
        List<Event> events = new ArrayList<>(paced(steps));
        Outcome slow = Model.judge(device, joined(done, events), true);
        // From the first, so that a wait which spans several steps is spent just before the one that needs it.
        for (int i = 1; i < events.size(); i += 2) {
            Event longest = events.get(i);
            for (long time : joined(List.of(0L), times)) {
                events.set(i, new Event.Delay(time));
                Outcome fast = Model.judge(device, joined(done, events), true);
                if (rules(fast).equals(rules(slow)) && fast.fields().equals(slow.fields())) {
                    break;
                }
                events.set(i, longest);
            }
        }
        events.removeIf(new Event.Delay(0)::equals);
        return events;
    }

    private static List<String> rules(Outcome outcome) {
        return outcome.findings().stream()
                .map(each -> each.rule() + each.severity())
                .toList();
    }

    /** Each step with the pause after it, which has no length between two rails that must switch together. */
    private List<Event> paced(List<Event> steps) {
        List<Event> events = StartUp.paced(steps, pause);
        for (int i = 1; railsSwitchTogether && i < steps.size(); i++) {
            if (steps.get(i - 1) instanceof Event.Power && steps.get(i) instanceof Event.Power) {
                events.set(2 * i - 1, new Event.Delay(0));
            }
        }
        return events;
    }

    private long faults(List<Event> events) {
        return Model.judge(device, events, true).findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .count();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
