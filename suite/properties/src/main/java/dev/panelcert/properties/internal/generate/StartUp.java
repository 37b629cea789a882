package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Finds an order in which to bring a chip up, by moving one step at a time while that leaves fewer findings. */
final class StartUp {
    private StartUp() {}

    static List<Event> of(Bench bench) {
        DeviceSpec device = bench.device();
        double[] nominal = bench.nominal();
        Event pause = bench.longWait(nominal);
        List<Event> events =
                paced(ordered(steps(bench, nominal), steps -> findings(device, paced(steps, pause))), pause);
        long findings = findings(device, events);
        // The last pause stays, for the commands that follow.
        for (int i = events.size() - 3; i > 0; i -= 2) {
            events.remove(i);
            if (findings(device, events) > findings) {
                events.add(i, pause);
            }
        }
        return List.copyOf(events);
    }

    static List<Event> ordered(List<Event> start, ToLongFunction<List<Event>> cost) {
        List<Event> steps = start;
        long findings = cost.applyAsLong(steps);
        for (int from = 0; from < steps.size() && findings > 0; from++) {
            for (int to = 0; to < steps.size(); to++) {
                List<Event> moved = new ArrayList<>(steps);
                moved.add(to, moved.remove(from));
                long left = cost.applyAsLong(moved);
                if (left < findings) {
                    steps = moved;
                    findings = left;
                    from = -1;
                    break;
                }
            }
        }
        return steps;
    }

    private static List<Event> steps(Bench bench, double[] nominal) {
        DeviceSpec device = bench.device();
        List<Event> steps = new ArrayList<>();
        Pin reset = device.resetPin();
        if (!device.buses().isEmpty()) {
            steps.add(Signals.bus(nominal));
        }
        for (Rail rail : device.rails()) {
            if (!Double.isNaN(nominal[rail.symbol().slot()])) {
                steps.add(new Event.Power(
                        rail.symbol().name(), nominal[rail.symbol().slot()]));
            }
        }
        if (reset != null) {
            steps.add(new Event.Pin(reset.symbol().name(), reset.resetsAt() == 1));
            steps.add(new Event.Pin(reset.symbol().name(), reset.resetsAt() == 0));
        }
        if (device.limits().stream()
                .flatMap(limit -> limit.inputs().stream())
                .anyMatch(input -> input.kind() == Symbol.Kind.VIDEO)) {
            steps.add(new Event.Mode(Signals.mode(nominal)));
        }
        return steps;
    }

    static List<Event> paced(List<Event> steps, Event pause) {
        List<Event> events = new ArrayList<>();
        steps.forEach(step -> events.addAll(List.of(step, pause)));
        return events;
    }

    /** A chip that is left in reset has not come up, whatever its findings. */
    private static long findings(DeviceSpec device, List<Event> events) {
        Draft draft = new Draft(device, events);
        long findings = Model.judge(device, events, true).findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .count();
        return findings + (draft.listens() ? 0 : Integer.MAX_VALUE);
    }
}
