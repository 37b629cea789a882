package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Result;
import dev.panelcert.properties.internal.Examples;
import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.properties.internal.generate.Directed;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

@Label("rules")
final class RuleLaws extends Laws {
    @Property
    @EachRule
    @Label("Generated input trips it, and each breach is reported on an event")
    void metAndTripped(@ForAll boolean breaking, @ForAll("seeds") long seed) {
        RuleSpec rule = Objects.requireNonNull(trial.rule);
        Aims aims = Objects.requireNonNull(trial.aims);
        // The focus gets three tries in four.
        List<Event> events = trial.focus != Aims.ANY && (seed & 3) != 0
                ? aims.stream(bench, trial.focus, seed)
                : Directed.stream(bench, rule, breaking, seed);
        Outcome outcome = judge(events);
        double[] slots = ((Result) outcome).slots();
        for (int aim = 0; aim < trial.hits.length; aim++) {
            trial.hits[aim] += aims.isHit(aim, counts(outcome, rule), slots) ? 1 : 0;
        }
        List<Finding> findings = outcome.findings().stream()
                .filter(finding -> finding.rule().equals(rule.id()))
                .toList();
        long tripped = counts(outcome, rule).tripped();
        check(
                findings.stream().mapToLong(Finding::count).sum() >= tripped,
                events,
                () -> rule.id() + " was tripped " + tripped + " times, and reported fewer");
        for (Finding finding : findings) {
            check(
                    tripped > 0 || finding.severity() == Severity.NOTE,
                    events,
                    () -> rule.id() + " is reported, but not counted as tripped");
            check(
                    finding.line() >= Math.min(1, events.size())
                            && finding.line() <= events.size()
                            && !finding.message().isBlank()
                            && !finding.source().isBlank(),
                    events,
                    () -> "a finding lacks its line, words or source: " + finding);
        }
    }

    /** Says so if a rule is never tripped. A fixed search follows the tries, so that no short run fails by chance. */
    static Optional<String> gap(Trial trial, RuleSpec rule) {
        DeviceSpec device = trial.bench.device();
        trial.cite(rule.source());
        Outcome.Coverage counts = trial.coverage().getOrDefault(rule.id(), new Outcome.Coverage(0, 0));
        if (counts.tripped() == 0
                && Examples.first(device, rule, true, trial.stop)
                        .map(events -> trial.judge(events, true))
                        .isEmpty()
                && !trial.stop.getAsBoolean()) {
            return Optional.of("no generated input trips " + rule.id() + "; if none can, hold it as a [[fact]]");
        }
        if (counts.met() == 0) {
            Examples.first(device, rule, false, trial.stop).ifPresent(events -> trial.judge(events, true));
        }
        return Optional.empty();
    }
}
