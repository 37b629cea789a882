package dev.panelcert.reports.internal.browser;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Model;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Explainer;
import dev.panelcert.model.internal.Step;
import dev.panelcert.reports.internal.figure.Drawing;
import dev.panelcert.reports.internal.figure.Timeline;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a power cycle with a column for each step, so that their order shows, and each wait as a link to its rule. */
final class PowerTimeline {
    private PowerTimeline() {}

    /** Null if there are no events. */
    static @Nullable Drawing of(DeviceSpec device, List<Event> events) {
        List<Step> steps = new ArrayList<>();
        Model model = new Explainer(device, Setup.of(events), true, steps::add);
        for (int i = 0; i < events.size(); i++) {
            model.accept(events.get(i), i);
        }
        // Rails switch together, and the level that a pin starts with takes no column.
        Timeline timeline = new Timeline(steps, step -> step.line() > 0 && !(step.event() instanceof Event.Power));
        long longest = events.stream().mapToLong(PowerTimeline::time).max().orElse(0);
        List<Timeline.Span> spans = new ArrayList<>();
        for (int i = 1; i + 1 < events.size(); i++) {
            if (time(events.get(i)) > 0) {
                spans.add(
                        time(events.get(i)) == longest
                                ? new Timeline.Span(steps.get(i - 1), steps.get(i + 1), "in use", "")
                                : span(device, events, steps, i));
            }
        }
        return timeline.draw(spans);
    }

    /** Whether a wait says only that two things do not happen at once. */
    static boolean isOnlyAnOrder(Wait wait) {
        return wait.min().toString().equals("1 ps");
    }

    private static long time(Event event) {
        return event instanceof Event.Delay delay ? delay.picoseconds() : 0;
    }

    /** A delay is for the rule that breaks without it, and runs from the last step that it cannot be moved before. */
    private static Timeline.Span span(DeviceSpec device, List<Event> events, List<Step> steps, int delay) {
        List<Event> hasty = new ArrayList<>(events);
        hasty.remove(delay);
        String rule = broken(device, hasty).findFirst().orElse("");
        int from = delay - 1;
        for (; from > 0; from--) {
            List<Event> moved = new ArrayList<>(hasty);
            moved.add(from, events.get(delay));
            if (rule.isEmpty() || broken(device, moved).anyMatch(rule::equals)) {
                break;
            }
        }
        String words = device.waits().stream()
                .filter(wait -> wait.rule().id().equals(rule))
                .map(wait -> isOnlyAnOrder(wait)
                        ? "any time"
                        : Unit.SECOND.format(wait.min().eval(device.resetValues())))
                .findFirst()
                .orElse(Unit.SECOND.format(time(events.get(delay)) / 1e12));
        return new Timeline.Span(
                steps.get(from), steps.get(delay + 1), words, Words.labelled(RuleCards.FILE + "#", rule));
    }

    private static Stream<String> broken(DeviceSpec device, List<Event> events) {
        return Model.judge(device, events, true).findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(Finding::rule);
    }
}
