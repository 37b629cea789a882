package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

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
}
