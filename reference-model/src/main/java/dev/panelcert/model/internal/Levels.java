package dev.panelcert.model.internal;

import dev.panelcert.model.Event;
import dev.panelcert.model.VideoMode;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the events that set a level: rails, pins, straps, the bus and the video signal. */
final class Levels {
    private static final List<String> BUS_SETTINGS = List.of("clock", "addr", "lanes", "rate");

    private final Plan plan;
    private final Values values;
    private final Ledger ledger;
    private final Board board;
    private final Timeline timeline;
    private final WaitWatch waits;
    private final LimitWatch limits;
    private Event.@Nullable Mode mode;
    private int modeLine;
    /** The last event before the levels that are changing together. */
    private long settledAt;

    Levels(
            Plan plan,
            Values values,
            Ledger ledger,
            Board board,
            Timeline timeline,
            WaitWatch waits,
            LimitWatch limits) {
        this.plan = plan;
        this.values = values;
        this.ledger = ledger;
        this.board = board;
        this.timeline = timeline;
        this.waits = waits;
        this.limits = limits;
    }

    /** Ends the instant: what has changed so far is judged together. */
    void settle(boolean lasting) {
        timeline.settle(lasting);
        settledAt = values.event - 1;
    }

    /** A level that is set twice in one instant did have its first value. */
    private void change(int slot, double value) {
        if (values.changedBy(slot) > settledAt) {
            settle(false);
        }
        values.state(slot, value, values.line);
    }

    boolean power(Event.Power power) {
        if (!Double.isFinite(power.volts())) {
            throw new BadInputException(values.line, "the level of " + power.rail() + " is not a number");
        }
        change(board.rail(power.rail(), values.line).symbol().slot(), power.volts());
        boolean powered = board.isPowered(values.slots);
        if (powered != values.is(Signal.POWERED)) {
            values.set(Signal.POWERED.slot(), powered ? 1 : 0);
            timeline.update();
            timeline.restore(State.Survives.RESET);
            waits.forgetCommands();
            if (powered) {
                timeline.announceReset();
            }
        }
        return true;
    }

    boolean pin(String name, int level) {
        Pin pin = board.pin(name, values.line);
        if (pin == null) {
            return notJudged("the datasheet says nothing of a " + name + " pin");
        }
        Symbol symbol = pin.symbol();
        if (level < 0 || level >= 1 << pin.width()) {
            throw new BadInputException(
                    values.line,
                    symbol.label() + " is " + pin.width() + (pin.width() == 1 ? " pin" : " pins")
                            + " wide, so it takes that many binary digits");
        }
        boolean wasInReset = timeline.inReset();
        change(symbol.slot(), level);
        if (symbol.allowed() != null && !ledger.holds(Check.STRAP, symbol.allows(level))) {
            ledger.breach(
                    Check.STRAP,
                    () -> new Ledger.Words(
                            symbol.label() + " is tied to " + binary(level, pin)
                                    + ", a code that the datasheet bars or leaves undefined",
                            "tie it to one of "
                                    + String.join(
                                            ", ",
                                            Objects.requireNonNull(symbol.allowed()).list().stream()
                                                    .map(code -> binary(code, pin))
                                                    .toList()),
                            pin.source()));
        }
        if (wasInReset != timeline.inReset()) {
            timeline.update();
            if (!wasInReset) {
                timeline.restore(State.Survives.NOTHING);
                waits.forgetCommands();
            }
            timeline.announceReset();
        }
        return true;
    }

    private static String binary(int code, Pin pin) {
        return Integer.toBinaryString(code | 1 << pin.width()).substring(1);
    }

    boolean bus(Event.Bus bus) {
        if (!Signal.BUS_KINDS.contains(bus.kind())
                || !BUS_SETTINGS.containsAll(bus.settings().keySet())) {
            throw new BadInputException(
                    values.line,
                    "a bus is one of " + String.join(", ", Signal.BUS_KINDS) + ", with settings among "
                            + String.join(", ", BUS_SETTINGS));
        }
        for (String kind : Signal.BUS_KINDS) {
            change(slot("bus." + kind), kind.equals(bus.kind()) ? 1 : 0);
        }
        for (String setting : BUS_SETTINGS) {
            change(slot("bus." + setting), bus.settings().getOrDefault(setting, Double.NaN));
        }
        List<String> kinds = new ArrayList<>();
        for (BusSpec known : plan.device.buses()) {
            kinds.add(known.kind());
        }
        if (kinds.isEmpty()) {
            return notJudged("the device description lists no bus");
        }
        if (!ledger.holds(Check.BUS, kinds.contains(bus.kind()))) {
            ledger.breach(
                    Check.BUS,
                    () -> new Ledger.Words(
                            "the chip has no " + bus.kind() + " bus", "use " + String.join(" or ", kinds), ""));
        }
        return true;
    }

    /** Packets name their bus, if the input has not. */
    void useDsi() {
        if (!values.is(Signal.DSI) || values.changedBy(Signal.DSI.slot()) == 0) {
            bus(new Event.Bus("dsi", Map.of()));
            settle(false);
        }
    }

    /** Takes packets for a chip that has no rules for them, and says whether they could be judged. */
    boolean refuseDsi() {
        List<String> kinds = plan.device.buses().stream().map(BusSpec::kind).toList();
        if (kinds.isEmpty() || kinds.contains("dsi")) {
            return notJudged("the device description has no [dsi] table");
        }
        ledger.breach(
                Check.BUS,
                () -> new Ledger.Words(
                        "the chip has no dsi bus to take packets", "use " + String.join(" or ", kinds), ""));
        return true;
    }

    boolean mode(Event.Mode next) {
        mode = next;
        modeLine = values.line;
        endSignal();
        boolean judged = show(next, modeLine);
        values.state(Signal.VIDEO_ON.slot(), 1, values.line);
        return judged || notJudged("the datasheet has no limit for these video values");
    }

    /** Sets a mode's values, and says whether any rule reads one of them. */
    private boolean show(Event.Mode next, int onLine) {
        boolean judged = false;
        for (VideoMode.Key key : VideoMode.Key.values()) {
            double value = next.mode().get(key);
            int line = next.lines().getOrDefault(key, onLine);
            if (key == VideoMode.Key.SYNC) {
                double sync = Double.isNaN(value) ? 0 : value;
                values.state(Signal.DE.slot(), sync == 0 ? 1 : 0, line);
                values.state(Signal.HV.slot(), sync == 1 ? 1 : 0, line);
                values.state(Signal.HV_DE.slot(), sync == 2 ? 1 : 0, line);
            } else {
                int slot = slot("video." + key.label());
                values.state(slot, value, line);
                judged |= plan.used[slot] && !Double.isNaN(value);
            }
        }
        return judged;
    }

    boolean video(boolean on) {
        if (on && mode != null && !values.is(Signal.VIDEO_ON)) {
            // A fault in the mode stays on the mode's own lines.
            show(mode, modeLine);
        } else if (!on) {
            endSignal();
            for (Signal signal : Signal.values()) {
                if (signal.symbol().kind() == Symbol.Kind.VIDEO) {
                    values.restore(signal.slot(), Double.NaN);
                }
            }
        }
        values.set(Signal.VIDEO_ON.slot(), on ? 1 : 0);
        return true;
    }

    /** A signal that ends has had its last chance to be right, unless nothing can have reached the panel. */
    private void endSignal() {
        if (values.is(Signal.VIDEO_ON)) {
            settle(false);
            if (timeline.outputsOn() != 0) {
                limits.judgeStale(plan.readingVideo);
            }
        }
    }

    private boolean notJudged(String reason) {
        ledger.breach(Check.NOT_JUDGED, () -> new Ledger.Words(reason + ", so this is not judged"));
        return false;
    }

    static int slot(String signal) {
        return Objects.requireNonNull(Signal.named(signal)).slot();
    }
}
