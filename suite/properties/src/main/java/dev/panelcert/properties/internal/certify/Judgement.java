package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Chip;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Pin;
import java.util.ArrayList;
import java.util.List;

/**
 * What the model and the rules for calls make of the first calls on a tape.
 *
 * @param findings of both
 * @param met the ids of the rules for calls, each as often as it held
 */
record Judgement(Outcome outcome, List<Finding> findings, List<String> met) {

    static Judgement of(DeviceSpec device, Calls calls, boolean strict, Tape tape, int count) {
        List<Tape.Turn> turns = tape.turns().subList(0, count);
        Chip chip = new Chip(device, setup(device, calls, tape, turns), strict);
        CallJudge judge = new CallJudge(device, calls);
        int played = 0;
        for (Tape.Turn turn : turns) {
            tape.play(played + 1, turn.last(), chip);
            played = turn.last();
            judge.after(turn, chip.slots());
        }
        Outcome outcome = chip.finish();
        List<Finding> findings = new ArrayList<>(outcome.findings());
        findings.addAll(judge.findings);
        return new Judgement(outcome, findings, judge.met);
    }

    /**
     * The chip starts powered, so no rail is named. A model takes a named pin to be low, and a named video signal to
     * be off, until the driver says otherwise. A later call must not change in that way what init is found to leave.
     */
    private static Setup setup(DeviceSpec device, Calls calls, Tape tape, List<Tape.Turn> turns) {
        Setup setup = new Setup();
        int init = turns.get(0).last();
        tape.play(1, turns.get(turns.size() - 1).last(), (event, line) -> {
            boolean named = line <= init
                    ? !(event instanceof Event.Power)
                    : event instanceof Event.Pin pin && !decidesASetting(device, calls, pin.name());
            if (named) {
                setup.accept(event, line);
            }
        });
        return setup;
    }

    private static boolean decidesASetting(DeviceSpec device, Calls calls, String name) {
        for (Pin pin : device.pins()) {
            if (pin.symbol().name().equalsIgnoreCase(name)
                    || pin.aliases().stream().anyMatch(name::equalsIgnoreCase)) {
                return calls.inputs().contains(pin.symbol());
            }
        }
        return false;
    }
}
