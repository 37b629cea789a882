package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Finding;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.Verb;
import java.util.ArrayList;
import java.util.List;

/** Judges the calls of one sequence by the state that each leaves: its effect, its side effects and its answer. */
final class CallJudge {
    private static final int MOST_NAMED = 4;

    final List<Finding> findings = new ArrayList<>();
    final List<String> met = new ArrayList<>();

    private final DeviceSpec device;
    private final Calls calls;
    private double[] initial = new double[0];

    private double[] last = initial;

    /**
     * What each setting should be. A driver may sleep by holding the chip in reset or cutting its power, and set it up
     * again to wake. So this can differ from {@code last}, until a wake says ok.
     */
    private double[] kept = initial;

    CallJudge(DeviceSpec device, Calls calls) {
        this.device = device;
        this.calls = calls;
    }

    void after(Tape.Turn turn, double[] slots) {
        Verb verb = turn.call().verb();
        boolean ok = turn.error() == null;
        double[] now = new double[calls.settings().size()];
        for (int i = 0; i < now.length; i++) {
            now[i] = calls.settings().get(i).value().eval(slots);
        }
        if (verb == Verb.INIT) {
            initial = now;
            last = now;
            kept = now.clone();
        }
        if (turn.refused() > 0 && ok) {
            breach(calls.refused(), turn.refused(), name(turn) + " said ok, though the bus refused one of its writes");
        } else if (turn.refused() > 0) {
            met.add(calls.refused().id());
        }
        Calls.Duty duty = calls.duties().get(verb);
        boolean down = isDown(slots);
        boolean deferred = down && !verb.arguments().isEmpty();
        boolean losing = (verb == Verb.SLEEP && down) || (verb == Verb.WAKE && (down || !ok));
        // A swallowed error is one bug, so the effect that it loses is not a second finding.
        if (duty != null && ok && turn.refused() == 0 && !deferred) {
            effect(turn, duty, now);
        }
        if (duty != null && duty.sideEffect() != null && !losing) {
            sideEffects(turn, duty, duty.sideEffect(), now);
        }
        for (int i = 0; i < now.length && !losing; i++) {
            kept[i] = verb == Verb.WAKE || Double.compare(now[i], last[i]) != 0 ? now[i] : kept[i];
        }
        if (duty != null) {
            keep(turn, duty, now, deferred);
        }
        last = now;
    }

    private void keep(Tape.Turn turn, Calls.Duty duty, double[] now, boolean deferred) {
        boolean ok = turn.error() == null;
        for (int setting : duty.about()) {
            // Where a lost setting is asked for in vain, the driver may bring back the old value or the new.
            boolean open = deferred || (!ok && Double.compare(kept[setting], now[setting]) != 0);
            kept[setting] = open ? Double.NaN : now[setting];
        }
        if (deferred && ok) {
            duty.goals().forEach(goal -> kept[goal.setting()] = wanted(turn.call(), goal));
        }
    }

    private boolean isDown(double[] slots) {
        Pin reset = device.resetPin();
        return slots[Signal.POWERED.slot()] == 0
                || (reset != null && slots[reset.symbol().slot()] == reset.resetsAt());
    }

    private void effect(Tape.Turn turn, Calls.Duty duty, double[] now) {
        List<String> wrong = new ArrayList<>();
        String unknown = duty.notJudged();
        for (Calls.Goal goal : duty.goals()) {
            Calls.Setting setting = calls.settings().get(goal.setting());
            double wanted = wanted(turn.call(), goal);
            double found = now[goal.setting()];
            if (Double.isNaN(wanted) || Double.isNaN(found)) {
                unknown = "the datasheet and the trace do not say what " + setting.label() + " is"
                        + (Double.isNaN(found) ? " after it" : " after init");
            } else if (wanted != found) {
                wrong.add(
                        setting.label() + " is " + shown(setting, found) + " and should be " + shown(setting, wanted));
            }
        }
        RuleSpec rule = duty.effect();
        if (!wrong.isEmpty()) {
            breach(rule, turn.last(), name(turn) + " said ok, but " + String.join("; ", wrong));
        } else if (unknown.isEmpty()) {
            met.add(rule.id());
        } else {
            String message = "the effect of " + name(turn) + " is not judged: " + unknown;
            findings.add(new Remark(rule.id(), Severity.NOTE, turn.last(), message, "", rule.source()));
        }
    }

    private double wanted(Call call, Calls.Goal goal) {
        if (goal.argument() < 0) {
            return goal.constant();
        }
        int argument = call.arguments().get(goal.argument());
        return call.verb() == Verb.MIRROR ? Math.abs(initial[goal.setting()] - argument) : argument;
    }

    private void sideEffects(Tape.Turn turn, Calls.Duty duty, RuleSpec rule, double[] now) {
        List<String> changes = new ArrayList<>();
        for (int i = 0; i < now.length; i++) {
            if (differ(now[i], kept[i])
                    && (turn.call().verb() == Verb.WAKE || differ(now[i], last[i]))
                    && !duty.about().contains(i)) {
                Calls.Setting setting = calls.settings().get(i);
                changes.add(setting.label() + " from " + shown(setting, kept[i]) + " to " + shown(setting, now[i]));
            }
        }
        if (changes.isEmpty()) {
            met.add(rule.id());
            return;
        }
        int more = changes.size() - MOST_NAMED;
        breach(
                rule,
                turn.last(),
                name(turn) + " also changed " + String.join(", ", more > 0 ? changes.subList(0, MOST_NAMED) : changes)
                        + (more > 0 ? " and " + more + " more" : ""));
    }

    /** False where either is unknown. */
    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > 0;
    }

    private void breach(RuleSpec rule, int line, String message) {
        findings.add(new Remark(rule.id(), rule.severity(), line, message, rule.fix(), rule.source()));
    }

    private static String name(Tape.Turn turn) {
        return "`" + turn.call().words() + "`";
    }

    private static String shown(Calls.Setting setting, double value) {
        if (value != Math.rint(value)) {
            return Double.toString(value);
        }
        String meaning = setting.meanings().get((int) value);
        return (long) value + (meaning == null ? "" : " (" + meaning + ")");
    }
}
