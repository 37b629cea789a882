package dev.panelcert.reports.internal.browser;

import dev.panelcert.model.Event;
import dev.panelcert.reports.internal.figure.Drawing;
import dev.panelcert.reports.internal.figure.TimingDiagram;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages on video timing and on the power sequence. */
final class TimeSections {
    private TimeSections() {}

    static List<Page.Section> timing(DeviceSpec device, FactSections facts) {
        List<Card> video = new ArrayList<>();
        for (boolean horizontal : List.of(true, false)) {
            Drawing diagram = TimingDiagram.of(device, horizontal, RuleCards::link);
            if (diagram != null) {
                video.add(Card.of(horizontal ? "line" : "frame", diagram.title(), List.of(), List.of())
                        .showing(diagram));
            }
        }
        video.addAll(
                limits("video-limits", "Limits on the video mode", device, each -> reads(each, Symbol.Kind.VIDEO)));
        List<Card> wire = new ArrayList<>(limits(
                "bus-limits",
                "Limits on the bus",
                device,
                each -> reads(each, Symbol.Kind.BUS) && !reads(each, Symbol.Kind.VIDEO)));
        wire.addAll(waits(device, false));
        wire.addAll(table(
                "wire",
                "Times that only a capture shows",
                List.of("what", "limit", "rule"),
                device.intervals().stream()
                        .map(each -> List.of(
                                each.rule().summary(),
                                Words.interval(each),
                                each.rule().id()))));
        return List.of(
                new Page.Section(
                        "Video timing",
                        "The diagrams are not to scale, and show the sync pulse low and DE high. Porches are counted as "
                                + "Linux counts them: total = active + front porch + sync + back porch.",
                        video),
                new Page.Section("On the wire", "", wire),
                new Page.Section("Not judged", "", facts.on("timing")));
    }

    static List<Page.Section> power(DeviceSpec device, Evidence evidence, FactSections facts) {
        List<Card> cards = new ArrayList<>();
        List<Event> events = evidence.powerCycle(device);
        Drawing timeline = PowerTimeline.of(device, events);
        if (timeline != null) {
            List<String> lines = List.of(
                    "One order that breaks no rule. It is found from the rules, and is not the datasheet's figure. Time "
                            + "is not to scale. Each wait is a least time, and links to its rule. Between other steps no "
                            + "rule asks for a wait, though a real board may need one.");
            cards.add(Card.of("timeline", "Timeline", lines, List.of())
                    .showing(timeline)
                    .with("trace", events.stream().map(evidence::line).toList()));
        }
        cards.addAll(waits(device, true));
        cards.addAll(limits("order", "Order and state", device, each -> isSequence(each.rule())));
        cards.addAll(facts.on("sequence|reset|power[ -]o(n|ff)|system timing"));
        return List.of(new Page.Section("Power sequence", "", cards));
    }

    private static boolean isSequence(Rule rule) {
        return rule.area().equals(Check.UNPOWERED.area());
    }

    private static List<Card> waits(DeviceSpec device, boolean ofSequence) {
        return table(
                "waits",
                "Waits",
                List.of("what", "from", "at least", "before", "rule"),
                device.waits().stream()
                        .filter(each -> isSequence(each.rule()) == ofSequence)
                        .map(each -> row(device, each)));
    }

    private static List<String> row(DeviceSpec device, Wait wait) {
        String after = Words.join("", moment(device, wait.after()), Words.labelled("", wait.held()));
        return List.of(
                wait.rule().summary(),
                wait.afterLabel().isEmpty() ? after : wait.afterLabel(),
                PowerTimeline.isOnlyAnOrder(wait) ? "any time" : wait.min().toString(),
                wait.beforeLabel().isEmpty() ? moment(device, wait.before()) : wait.beforeLabel(),
                wait.rule().id());
    }

    /** A write to one register goes by that register's name. */
    private static String moment(DeviceSpec device, @Nullable Trigger trigger) {
        if (trigger instanceof Trigger.Traffic traffic
                && traffic.writes()
                && traffic.targets().size() == 1) {
            Trigger.Target target = traffic.targets().get(0);
            Register register = device.map().find(target.page(), target.address());
            if (register != null) {
                return register.label();
            }
        }
        return Words.trigger(trigger);
    }

    private static boolean reads(Limit limit, Symbol.Kind kind) {
        return Stream.concat(Stream.of(limit.value()), limit.bounds().stream().map(Limit.Bound::at))
                .flatMap(formula -> formula.inputs().stream())
                .anyMatch(input -> input.kind() == kind && !input.equals(Signal.VIDEO_ON.symbol()));
    }

    private static List<Card> limits(String anchor, String title, DeviceSpec device, Predicate<Limit> wanted) {
        return table(
                anchor,
                title,
                List.of("what", "limit", "rule"),
                device.limits().stream()
                        .filter(wanted)
                        .map(each -> List.of(
                                each.rule().summary(),
                                Words.limit(each),
                                each.rule().id())));
    }

    /** No card if there is no row. */
    private static List<Card> table(String anchor, String title, List<String> headings, Stream<List<String>> rows) {
        List<List<String>> all = Stream.concat(Stream.of(headings), rows).toList();
        return all.size() == 1 ? List.of() : List.of(Card.of(anchor, title, List.of(), all));
    }
}
