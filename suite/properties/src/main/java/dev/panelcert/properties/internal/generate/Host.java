package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Plays the host: it turns a wish, such as a field's value or a formula's truth, into events. It may fail, and lets no
 * time pass unless an effect needs it.
 */
public final class Host {
    private static final int MOST_STEPS = 24;
    private static final int MOST_DEPTH = 5;
    private static final int MOST_EVENTS = 300;

    private final Bench bench;
    private final DeviceSpec device;
    private final Draft draft;
    private final Random random;
    private final double[] nominal;
    private int depth;
    private int fuel = MOST_EVENTS;

    public Host(Bench bench, List<Event> start, long seed) {
        this.bench = bench;
        device = bench.device();
        draft = new Draft(device, start);
        // Neighbouring seeds would otherwise make the same first choices.
        random = new Random(new SplittableRandom(seed).nextLong());
        nominal = bench.nominal();
    }

    public Bench bench() {
        return bench;
    }

    public Draft draft() {
        return draft;
    }

    public Random random() {
        return random;
    }

    public <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Lets every wait run out. */
    public void rest() {
        draft.add(bench.longWait(draft.slots()));
    }

    /** Gives a symbol a value, as far as a host can. */
    public void set(Symbol symbol, double value) {
        if (depth >= MOST_DEPTH || fuel-- <= 0 || !Signals.canBe(symbol, value)) {
            return;
        }
        depth++;
        switch (symbol.kind()) {
            case RAIL -> draft.add(new Event.Power(symbol.name(), value));
            case PIN -> draft.add(new Event.Pin(symbol.name(), value != 0));
            case STRAP -> draft.add(new Event.Strap(symbol.name(), (int) value));
            case BUS -> draft.add(Signals.bus(Signals.with(draft.slots(), symbol, value, nominal)));
            case VIDEO -> video(symbol, value);
            case FIELD -> field(bench.site(symbol), (int) value);
            case STATE -> state(symbol, value);
        }
        depth--;
    }

    private void video(Symbol symbol, double value) {
        if (!symbol.equals(Signal.VIDEO_ON.symbol()) || value != 0) {
            draft.add(new Event.Mode(Signals.mode(Signals.with(draft.slots(), symbol, value, nominal))));
            return;
        }
        if (Double.isNaN(draft.slots()[symbol.slot()])) {
            video(symbol, 1);
        }
        draft.add(new Event.Video(false));
    }

    private void field(Bench.Site site, int code) {
        approach(site.register(), site.writable());
        Frame frame = Frame.holding(site.register(), draft.slots()).with(site.field(), code);
        draft.add(site.writable() ? frame.write() : frame.read());
    }

    private void state(Symbol state, double value) {
        if (state.equals(Signal.POWERED.symbol())) {
            power(value != 0);
            return;
        }
        List<Effect> effects = device.effects().stream()
                .filter(effect -> effect.sets().stream()
                        .anyMatch(set -> set.state().equals(state)
                                && (!set.value().inputs().isEmpty()
                                        || set.value().eval(nominal) == value)))
                .toList();
        // A counter takes its effect several times.
        for (int i = 0; i <= value && draft.slots()[state.slot()] != value; i++) {
            if (effects.isEmpty()) {
                reset();
            } else {
                cause(any(effects));
            }
        }
    }

    private void cause(Effect effect) {
        arm(effect.on());
        pursue(Goal.truth(effect.when(), true));
        if (effect.held() != null) {
            pursue(Goal.truth(effect.held(), true));
            rest();
        }
        fire(effect.on());
    }

    /** Switches on the required rails that are off, or switches one off. */
    public void power(boolean on) {
        List<Rail> rails = device.rails().stream().filter(Rail::required).toList();
        if (!on && !rails.isEmpty()) {
            Symbol rail = any(rails).symbol();
            if (draft.slots()[rail.slot()] != 0 && draft.events().stream().noneMatch(Event.Power.class::isInstance)) {
                set(rail, nominal[rail.slot()]);
            }
            set(rail, 0);
        }
        for (Rail rail : rails) {
            if (on && draft.slots()[rail.symbol().slot()] == 0) {
                set(rail.symbol(), nominal[rail.symbol().slot()]);
            }
        }
    }

    /** Resets the chip in any of the ways that it has: by power, by its pin or by a command. */
    public void reset() {
        List<Effect> commands = device.effects().stream().filter(Effect::resets).toList();
        Pin pin = device.resetPin();
        int way = random.nextInt(3);
        if (way == 0 && !commands.isEmpty()) {
            cause(any(commands));
        } else if (way <= 1 && pin != null) {
            set(pin.symbol(), pin.resetsAt());
            rest();
            set(pin.symbol(), 1 - pin.resetsAt());
        } else {
            power(false);
            power(true);
        }
    }

    /** Makes the chip listen, selects a register's page and opens its gates. Says whether all that worked. */
    public boolean approach(Register register, boolean write) {
        Pin reset = device.resetPin();
        if (!draft.listens()) {
            power(true);
        }
        if (!draft.listens() && reset != null) {
            set(reset.symbol(), 1 - reset.resetsAt());
        }
        for (Gate gate : gates(register, write)) {
            if (gate.open().eval(draft.slots()) == 0) {
                pursue(Goal.truth(gate.open(), true));
            }
        }
        return select(register)
                && draft.listens()
                && gates(register, write).stream().noneMatch(gate -> gate.open().eval(draft.slots()) == 0);
    }

    /** Selects a register's page, and says whether that worked. */
    public boolean select(Register register) {
        Symbol page = device.map().page();
        if (page == null || register.page() < 0) {
            return true;
        }
        if (draft.slots()[page.slot()] != register.page()) {
            set(page, register.page());
        }
        return draft.slots()[page.slot()] == register.page();
    }

    public List<Gate> gates(Register register, boolean write) {
        return device.gates().stream()
                .filter(gate -> gate.guards().matches(write, register.page(), register.address()))
                .toList();
    }

    /** The registers that traffic can be sent to. */
    public List<Register> targets(Trigger.Traffic traffic) {
        List<Register> all =
                bench.registers(register -> traffic.matches(traffic.writes(), register.page(), register.address()));
        List<Register> plain = all.stream()
                .filter(register ->
                        register.documented() && (traffic.writes() ? register.writable() : register.readable()))
                .toList();
        return plain.isEmpty() ? all : plain;
    }

    /** Readies a trigger: a condition is made false, so that it can turn true. */
    public void arm(Trigger trigger) {
        if (trigger instanceof Trigger.Becomes becomes) {
            pursue(Goal.truth(becomes.condition(), false));
        }
    }

    /** Sets off a trigger that is armed. */
    public void fire(Trigger trigger) {
        if (trigger instanceof Trigger.Becomes becomes) {
            pursue(Goal.truth(becomes.condition(), true));
        } else if (trigger instanceof Trigger.Traffic traffic
                && !targets(traffic).isEmpty()) {
            Register register = any(targets(traffic));
            approach(register, traffic.writes());
            Frame frame = Frame.holding(register, draft.slots());
            draft.add(traffic.writes() ? frame.write() : frame.sized(0).read());
        } else if (trigger == Trigger.Moment.RESET && depth < MOST_DEPTH) {
            depth++;
            reset();
            depth--;
        }
    }

    /** Works on the first goal that is not reached, one symbol at a time, and says whether all are in the end. */
    public boolean pursue(Goal... goals) {
        for (int step = 0; ; step++) {
            double[] slots = draft.slots();
            Goal goal = Stream.of(goals)
                    .filter(each -> !each.reached().test(slots))
                    .findFirst()
                    .orElse(null);
            if (goal == null
                    || step == MOST_STEPS
                    || depth >= MOST_DEPTH
                    || fuel <= 0
                    || goal.causes(slots).isEmpty()) {
                return goal == null;
            }
            Symbol symbol = any(List.copyOf(goal.causes(slots)));
            set(symbol, toward(goal, symbol, slots));
        }
    }

    /** A value that reaches the goal; else one that hands it on to other symbols; else any that is tame. */
    private double toward(Goal goal, Symbol symbol, double[] slots) {
        Set<Symbol> causes = goal.causes(slots);
        List<Double> values = new ArrayList<>(bench.axis(symbol).candidates(slots));
        for (Symbol peer : causes) {
            if (symbol.kind() == Symbol.Kind.RAIL
                    && peer.kind() == symbol.kind()
                    && !Double.isNaN(slots[peer.slot()])) {
                values.add(slots[peer.slot()]);
            }
        }
        double usual = nominal[symbol.slot()];
        // Nearest first, so that the first value to reach a limit is on its edge.
        values.sort(Comparator.comparingDouble(value -> Math.abs(value - (Double.isNaN(usual) ? 0 : usual))));
        if (!Double.isNaN(usual)) {
            values.add(0, usual);
        }
        if (random.nextInt(4) == 0) {
            Collections.shuffle(values, random);
        }
        values.sort(Comparator.comparing(value -> !symbol.allows(value.intValue())));
        List<Double> onward = new ArrayList<>();
        for (double value : values) {
            double[] trial = Signals.with(slots, symbol, value, nominal);
            if (Signals.canBe(symbol, value) && goal.reached().test(trial)) {
                return value;
            }
            if (!goal.causes(trial).equals(causes)) {
                onward.add(value);
            }
        }
        return !onward.isEmpty() ? any(onward) : Double.isNaN(slots[symbol.slot()]) ? values.get(0) : any(values);
    }
}
