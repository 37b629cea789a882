package dev.panelcert.reports.internal.spec;

import static dev.panelcert.reports.internal.spec.Chapter.entry;
import static dev.panelcert.reports.internal.spec.Words.condition;
import static dev.panelcert.reports.internal.spec.Words.join;
import static dev.panelcert.reports.internal.spec.Words.labelled;

import dev.panelcert.reports.internal.spec.Chapter.Entry;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Softening;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The entries of the handbook for rules, and for the errata and field practice that soften them. */
final class RuleTables {
    private RuleTables() {}

    static Entry rule(DeviceSpec device, RuleSpec rule) {
        List<String> lines = new ArrayList<>(List.of(rule.summary()));
        device.limits().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(Words.limit(each)));
        device.intervals().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(Words.interval(each)));
        device.gates().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(Words.trigger(each.guards()) + " needs " + each.open()));
        device.waits().stream()
                .filter(each -> each.rule().index() == rule.index())
                .forEach(each -> lines.add(join(
                        " ",
                        "at least " + each.min(),
                        labelled("from ", Words.trigger(each.after())),
                        condition("given ", each.given()),
                        labelled("of ", each.held()),
                        "before " + Words.trigger(each.before()),
                        condition("when ", each.when()))));
        lines.add(labelled("fix: ", rule.fix()));
        device.errata().stream()
                .filter(each -> softens(each.softens(), rule))
                .forEach(each -> lines.add("see erratum " + each.id()));
        device.practices().stream()
                .filter(each -> softens(each.softens(), rule))
                .forEach(each -> lines.add("see field practice " + each.id()));
        return entry(
                rule.id() + " (" + rule.severity().label() + ")",
                List.of(rule.id(), rule.id().substring(device.id().length() + 1)),
                rule.source(),
                lines,
                List.of());
    }

    private static boolean softens(List<Softening> softenings, RuleSpec rule) {
        return softenings.stream().anyMatch(each -> each.rule().index() == rule.index());
    }

    static Entry softener(String id, String source, String first, String second, List<Softening> softens) {
        return entry(
                id,
                List.of(id),
                source,
                Stream.concat(Stream.of(first, second), softens.stream().map(Words::softening))
                        .toList(),
                List.of());
    }
}
