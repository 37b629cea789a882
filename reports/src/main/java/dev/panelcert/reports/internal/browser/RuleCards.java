package dev.panelcert.reports.internal.browser;

import dev.panelcert.model.Outcome;
import dev.panelcert.reports.internal.html.Templates;
import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every rule at its permanent link, which is {@code rules.html#} and its id. */
final class RuleCards {
    static final String FILE = "rules.html";

    private RuleCards() {}

    static String link(Rule rule) {
        return FILE + "#" + rule.id();
    }

    /** {@code entries} are the handbook's, one for each of the model's rules. */
    static List<Page.Section> of(DeviceSpec device, List<Chapter.Entry> entries, Evidence evidence) {
        // The search for examples is most of the site's time.
        List<Card> cards = new ArrayList<>(IntStream.range(0, entries.size())
                .parallel()
                .mapToObj(i -> {
                    Rule rule = device.rules().get(i);
                    return card(rule, entries.get(i))
                            .with("example", evidence.breaking(device, rule))
                            .with("command", "panelcert check --strict --device " + device.id() + " example.trace")
                            .with("coverage", coverage(rule, evidence));
                })
                .toList());
        Calls calls = device.calls();
        if (calls != null) {
            Map<String, String> breaches = CallSections.breaches(calls);
            for (RuleSpec rule : calls.rules()) {
                cards.add(card(rule, entry(rule, Words.labelled("fix: ", rule.fix())))
                        .with("story", breaches.get(rule.id()))
                        .with(
                                "coverage",
                                evidence.coverage().containsKey(rule.id()) ? coverage(rule, evidence) : null));
            }
        }
        return byArea(cards);
    }

    /** The rules that belong to no device. */
    static List<Page.Section> common(List<? extends Rule> rules) {
        Properties examples = new Properties();
        try {
            examples.load(new StringReader(Templates.resource("rule-examples.properties")));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
        return byArea(rules.stream()
                .map(rule -> card(rule, entry(rule, ""))
                        .with("story", examples.getProperty(rule.id()))
                        .with("code", examples.getProperty(rule.id() + "/code")))
                .toList());
    }

    private static Chapter.Entry entry(Rule rule, String fix) {
        List<String> lines = List.of(rule.summary(), fix, Words.labelled("source: ", rule.source()));
        return new Chapter.Entry(rule.id(), List.of(rule.id()), lines, List.of());
    }

    private static Card card(Rule rule, Chapter.Entry entry) {
        return new Card(rule.id(), new Chapter.Entry(rule.id(), entry.names(), entry.lines(), List.of()))
                .with("cited", rule.id())
                .with("area", rule.area())
                .with("severity", rule.severity().label());
    }

    private static String coverage(Rule rule, Evidence evidence) {
        Outcome.Coverage counts = evidence.coverage().get(rule.id());
        if (counts == null) {
            return evidence.coverage().isEmpty() ? "no results were given" : "not tried";
        }
        return "met " + times(counts.met()) + ", tripped " + times(counts.tripped());
    }

    private static String times(long count) {
        return count == 1 ? "once" : String.format(Locale.US, "%,d times", count);
    }

    private static List<Page.Section> byArea(List<Card> cards) {
        Map<String, List<Card>> areas = cards.stream()
                .collect(Collectors.groupingBy(
                        card -> String.valueOf(card.parts().get("area")), LinkedHashMap::new, Collectors.toList()));
        List<Page.Section> sections = new ArrayList<>();
        areas.forEach((area, some) -> sections.add(
                new Page.Section(Signal.BUS_KINDS.contains(area) ? area.toUpperCase(Locale.ROOT) : area, "", some)));
        return sections;
    }
}
