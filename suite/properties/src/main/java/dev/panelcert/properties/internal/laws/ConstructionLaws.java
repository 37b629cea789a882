package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Draft;
import dev.panelcert.properties.internal.generate.Faults;
import dev.panelcert.properties.internal.generate.Generators;
import dev.panelcert.properties.internal.generate.Host;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@Label("construction")
final class ConstructionLaws extends Laws {
    /** The faults that take one event, and disturb nothing around them. */
    private static final Set<Check> SINGLE = EnumSet.of(
            Check.UNLISTED_ADDRESS,
            Check.READ_ONLY,
            Check.WRITE_ONLY,
            Check.TOO_FEW_PARAMETERS,
            Check.TOO_MANY_PARAMETERS,
            Check.FIXED_BITS,
            Check.RESERVED_CODE,
            Check.RESERVED_BITS);

    @Property
    @Label("A stream that is built legal has no error or warning")
    void legalStreamIsClean(@ForAll("legalStreams") List<Event> events) {
        same(complaints(judge(events)), List.of(), events, "errors and warnings");
    }

    @Property
    @Label("One fault in a legal stream gives exactly that rule, at that event")
    void oneFaultOneFinding(
            @ForAll("legalStreams") List<Event> start, @ForAll("faults") Check check, @ForAll("seeds") long seed) {
        RuleSpec rule = Objects.requireNonNull(device.checks().get(check));
        Host host = new Host(bench, start, seed);
        Assume.that(new Faults(host).inject(check));
        Draft draft = host.draft();
        List<Event> events = draft.events();
        Assume.that(complaints(judge(events.subList(0, events.size() - 1))).isEmpty());
        trial.cite(rule.source());

        // What a faulty write stores or sets off may break a limit too. That is the limit's own business.
        Set<String> limits =
                device.limits().stream().map(limit -> limit.rule().id()).collect(Collectors.toSet());
        List<String> found = judge(events).findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE
                        ? !limits.contains(finding.rule())
                        : finding.rule().equals(rule.id()) && finding.line() > start.size())
                .map(ConstructionLaws::place)
                .toList();
        same(found, List.of(rule.id() + " on line " + events.size()), events, "findings");
    }

    @Provide
    Arbitrary<Check> faults() {
        return Generators.among(
                SINGLE.stream()
                        .filter(check -> device.checks().get(check) != null
                                && !isExcused(device.checks().get(check)))
                        .toList(),
                "fault that one event can make");
    }

    private static List<String> complaints(Outcome outcome) {
        return outcome.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .map(ConstructionLaws::place)
                .toList();
    }

    private static String place(Finding finding) {
        return finding.rule() + " on line " + finding.line();
    }
}
