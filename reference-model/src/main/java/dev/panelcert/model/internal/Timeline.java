package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/** Sets off what belongs to each moment, in order: waits that end, limits, waits that start, effects and resets. */
final class Timeline {
    /** Effects that set each other off for ever are cut short after this many rounds. */
    private static final int MOST_ROUNDS = 16;

    private final Plan plan;
    private final Values values;
    private final WaitWatch waits;
    private final LimitWatch limits;
    private final RegisterFile registers;
    private final @Nullable Pin resetPin;
    private boolean resetting;

    Timeline(Plan plan, Values values, WaitWatch waits, LimitWatch limits, RegisterFile registers) {
        this.plan = plan;
        this.values = values;
        this.waits = waits;
        this.limits = limits;
        this.registers = registers;
        resetPin = plan.device.resetPin();
    }

    /** The moment has come, whatever the chip then makes of it. */
    void reach(Hooks hooks) {
        for (int wait : hooks.waitsEnding) {
            waits.end(wait);
        }
    }

    void judge(Hooks hooks) {
        for (int limit : hooks.limits) {
            limits.judge(limit);
        }
    }

    /** The chip acts on it. */
    void act(Hooks hooks) {
        for (int wait : hooks.waitsStarting) {
            waits.start(wait);
        }
        if (hooks.effects.length > 0) {
            apply(hooks.effects);
        }
    }

    void fire(Hooks hooks) {
        reach(hooks);
        judge(hooks);
        act(hooks);
    }

    private void apply(Effect[] effects) {
        boolean resets = false;
        for (Effect effect : effects) {
            if (effect.when().holds(values.slots)
                    && (effect.held() == null || waits.hasHeld(effect.held(), effect.min()))) {
                for (int i = 0; i < effect.sets().size(); i++) {
                    Effect.Assignment assignment = effect.sets().get(i);
                    values.set(assignment.state().slot(), assignment.value().eval(values.slots));
                }
                resets |= effect.resets();
            }
        }
        if (resets && !resetting) {
            resetByCommand();
        }
    }

    void resetByCommand() {
        registers.resetByCommand();
        restoreStates(State.Survives.NOTHING);
        announceReset();
    }

    /** Fires the conditions that have become true. */
    void update() {
        for (int round = 0; values.conditionsStale && round < MOST_ROUNDS; round++) {
            values.conditionsStale = false;
            double[] now = waits.look();
            for (int i = 0; i < now.length; i++) {
                if (waits.rose(i, now)) {
                    reach(plan.onCondition.get(i));
                    judge(plan.onCondition.get(i));
                }
            }
            for (int i = 0; i < now.length; i++) {
                if (waits.rose(i, now)) {
                    act(plan.onCondition.get(i));
                }
            }
            waits.follow(now);
        }
    }

    /** Puts back the registers, and the states that survive no more than {@code upTo}. */
    void restore(State.Survives upTo) {
        registers.reset();
        restoreStates(upTo);
    }

    private void restoreStates(State.Survives upTo) {
        for (State state : plan.device.states()) {
            if (state.survives().compareTo(upTo) <= 0) {
                values.restore(state.symbol().slot(), state.reset());
            }
        }
    }

    void announceReset() {
        resetting = true;
        fire(plan.onReset);
        resetting = false;
    }

    boolean inReset() {
        return resetPin != null && values.slots[resetPin.symbol().slot()] == resetPin.resetsAt();
    }

    /** Whether voltages reach the panel: 1, 0 or NaN. */
    double outputsOn() {
        return !values.is(Signal.POWERED) || inReset()
                ? 0
                : plan.device.outputsOn().eval(values.slots);
    }

    /** Judges what matters now. On a chip that latches, only a state that lasts can reach the outputs. */
    void settle(boolean lasting) {
        if (!values.unsettled) {
            return;
        }
        boolean stands = lasting || plan.device.map().latch() == null;
        values.unsettled = !stands;
        if (limits.anyStale()) {
            boolean reaches = stands && Formula.isTrue(outputsOn());
            limits.judgeStale(reaches ? plan.beforeEnd : plan.atOnce);
        }
    }
}
