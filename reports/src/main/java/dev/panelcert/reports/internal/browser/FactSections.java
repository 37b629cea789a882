package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Fact;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a datasheet says and no rule judges: a table for each group, and pointers to them from the other pages. */
final class FactSections {
    static final String FILE = "not-judged.html";
    private static final List<String> HEADINGS = List.of("min", "typ", "max", "why it is not judged", "source");

    private final DeviceSpec device;
    private final Map<Card, Fact> facts = new LinkedHashMap<>();

    /** {@code cards} has one for each of the device's facts. */
    FactSections(DeviceSpec device, List<Card> cards) {
        this.device = device;
        for (int i = 0; i < cards.size(); i++) {
            facts.put(cards.get(i), device.facts().get(i));
        }
    }

    List<Page.Section> sections() {
        Map<String, List<Card>> groups = new LinkedHashMap<>();
        facts.forEach((card, fact) -> groups.computeIfAbsent(
                        fact.group().isEmpty() ? "Other" : fact.group(), key -> new ArrayList<>())
                .add(card.with("fact", fact)
                        .with("headings", HEADINGS)
                        .with(
                                "cells",
                                Stream.of(fact.min(), fact.typ(), fact.max(), fact.notJudged(), fact.source())
                                        .map(cell -> Words.labelled("", cell))
                                        .toList())));
        List<Page.Section> sections = new ArrayList<>();
        groups.forEach((group, cards) -> sections.add(new Page.Section(group, "", cards)));
        List<List<String>> notes = new ArrayList<>(List.of(List.of("what", "rule")));
        device.rules().stream()
                .filter(rule -> rule.severity() == Severity.NOTE)
                .forEach(rule -> notes.add(List.of(rule.summary(), rule.id())));
        if (notes.size() > 1) {
            Card card = Card.of("notes", "Input that draws a note in place of a verdict", List.of(), notes);
            sections.add(new Page.Section("In an input", "", List.of(card)));
        }
        return sections;
    }

    /** A card that lists the facts whose group or name matches a topic, or none if no fact does. */
    List<Card> on(String topic) {
        Predicate<String> matches =
                Pattern.compile(topic, Pattern.CASE_INSENSITIVE).asPredicate();
        List<Links.Mention> found = new ArrayList<>();
        facts.forEach((card, fact) -> {
            if (matches.test(card.entry().title())) {
                String words = card.entry().lines().stream()
                        .filter(line -> !line.startsWith("source: "))
                        .collect(Collectors.joining(" · "));
                found.add(new Links.Mention(
                        FILE + "#" + card.anchor(), card.entry().title(), words));
            }
        });
        return found.isEmpty()
                ? List.of()
                : List.of(Card.of("not-judged", "In the datasheet, and not judged", List.of(), List.of())
                        .with("related", found));
    }
}
