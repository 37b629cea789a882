package dev.panelcert.reports.internal.browser;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.reports.internal.html.Templates;
import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.toml.Table;
import dev.panelcert.spec.internal.toml.TomlFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every rule at its permanent link, which is {@code rules.html#} and its id. */
final class RuleCards {
    static final String FILE = "rules.html";

    private static final String EXAMPLES = "rule-examples.toml";

    private RuleCards() {}

    static String link(Rule rule) {
        return FILE + "#" + rule.id();
    }

    /** {@code entries} are the handbook's, one for each of the model's rules. */
    static List<Page.Section> of(DeviceSpec device, List<Chapter.Entry> entries, Evidence evidence) {
        // The search for examples is most of the site's time.
        List<Card> cards = new ArrayList<>(IntStream.range(0, entries.size())
                .parallel()
                .mapToObj(i -> evidenced(device, device.rules().get(i), entries.get(i), evidence))
                .toList());
        Calls calls = device.calls();
        if (calls != null) {
            for (RuleSpec rule : calls.rules()) {
                cards.add(evidenced(device, rule, entry(rule, Words.labelled("fix: ", rule.fix())), evidence));
            }
        }
        return byArea(cards);
    }

    private static Card evidenced(DeviceSpec device, Rule rule, Chapter.Entry entry, Evidence evidence) {
        return card(rule, entry)
                .with("example", evidence.breaking(device, rule))
                .with("coverage", coverage(rule, evidence));
    }

    /** The rules that belong to no device. */
    static List<Page.Section> common(List<? extends Rule> rules) {
        Table all = TomlFile.read(
                EXAMPLES, Templates.resource(EXAMPLES).getBytes(StandardCharsets.UTF_8), new ArrayList<>());
        Map<String, Table> examples = new HashMap<>();
        all.tables("example").forEach(each -> examples.put(each.text("rule"), each));
        return byArea(rules.stream()
                .map(rule -> exemplified(rule, examples.get(rule.id()))
                        .with("coverage", "not counted, as a run counts only a device's own rules"))
                .toList());
    }

    private static Card exemplified(Rule rule, @Nullable Table example) {
        Card card = card(rule, entry(rule, example == null ? "" : "broken by: " + example.text("story")));
        if (example == null || !example.has("file")) {
            return card.with("inWords", example == null ? null : true);
        }
        Map<String, List<String>> files = new LinkedHashMap<>();
        // As they stand: text() would take the braces of C for variables.
        example.tables("file")
                .forEach(file -> files.put(
                        file.text("name"),
                        String.valueOf(file.value("text")).lines().toList()));
        int line = example.integer("line", 1, Integer.MAX_VALUE, 0);
        Finding finding = new Remark(rule.id(), rule.severity(), line, example.text("says"), "", rule.source());
        return card.with(
                "example",
                new Evidence.Example(files, "panelcert check " + example.text("arguments"), List.of(finding)));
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
