package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Verb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code certify} asks of each call of a live driver. */
final class CallSections {
    private CallSections() {}

    static List<Page.Section> of(DeviceSpec device, List<Chapter.Entry> entries) {
        Calls calls = device.calls();
        if (calls == null) {
            return List.of();
        }
        List<Card> duties = new ArrayList<>();
        calls.duties().forEach((verb, duty) -> {
            RuleSpec side = duty.sideEffect();
            duties.add(new Card("call-" + verb.word(), entries.get(duties.size()))
                    .saying("rules: " + duty.effect().id() + (side == null ? "" : ", " + side.id())));
        });
        List<List<String>> rows = new ArrayList<>(List.of(List.of("setting", "value", "meaning")));
        calls.settings()
                .forEach(each -> rows.add(List.of(
                        each.label(), each.value().toString(), Words.meanings(new TreeMap<>(each.meanings())))));
        List<String> assumed =
                calls.assumes().stream().map(each -> "assumes: " + each).toList();
        return List.of(
                new Page.Section(
                        "Calls",
                        "panelcert certify drives a live driver through these. Its events must also keep every rule, and "
                                + "it must report a write that the bus refused: "
                                + calls.refused().id() + ".",
                        duties),
                new Page.Section(
                        "Settings",
                        "",
                        List.of(Card.of("settings", "What a call leaves alone, unless it is about it", assumed, rows)
                                .with("folded", rows.size() > 20))));
    }

    /** How a driver breaks each rule for calls, by the rule's id. No trace can. */
    static Map<String, String> breaches(Calls calls) {
        Map<String, String> breaches = new HashMap<>();
        calls.duties().forEach((verb, duty) -> {
            String answer = "A driver answers ok to “" + call(verb) + "”";
            breaches.put(
                    duty.effect().id(),
                    duty.goals().isEmpty()
                            ? "None, as " + duty.notJudged() + ". The call draws a note."
                            : answer + ", and does not leave " + goals(calls, verb, duty) + ".");
            RuleSpec side = duty.sideEffect();
            IntStream.range(0, calls.settings().size())
                    .filter(setting -> !duty.about().contains(setting))
                    .findFirst()
                    .ifPresent(setting -> {
                        if (side != null) {
                            breaches.put(
                                    side.id(),
                                    answer + ", and has changed "
                                            + calls.settings().get(setting).label() + " too.");
                        }
                    });
        });
        breaches.put(
                calls.refused().id(), "After “fail 1” a driver's bus prints “refused”, and the call still answers ok.");
        return breaches;
    }

    private static String call(Verb verb) {
        return Words.join(" ", "call", verb.word(), String.join(" ", verb.arguments()));
    }

    private static String goals(Calls calls, Verb verb, Calls.Duty duty) {
        return duty.goals().stream()
                .map(goal -> calls.settings().get(goal.setting()).label()
                        + (goal.argument() < 0
                                ? " = " + goal.constant()
                                : " as " + verb.arguments().get(goal.argument()) + " asks"))
                .collect(Collectors.joining(" and "));
    }
}
