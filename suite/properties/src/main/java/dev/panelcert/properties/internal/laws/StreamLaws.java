package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.readers.internal.trace.TraceReader;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Softening;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

@Label("streams")
final class StreamLaws extends Laws {
    @Property
    @Label("A trace reads back as the events that it was written from")
    void traceRoundTrip(@ForAll("streams") List<Event> events) {
        List<Event> read;
        try {
            read = TraceReader.events(TraceWriter.text(events));
        } catch (BadInputException bad) {
            throw new Counterexample(events, "line " + bad.line() + " cannot be read back: " + bad.getMessage(), bad);
        }
        same(read, events, events, "the events read back");
    }

    @Property
    @Label("Delays and absolute times give the same outcome")
    void delaysEqualTimestamps(@ForAll("streams") List<Event> events) {
        List<Event> stamped = new ArrayList<>();
        long now = 0;
        for (Event event : events) {
            now += event instanceof Event.Delay delay ? delay.picoseconds() : 0;
            stamped.add(event instanceof Event.Delay ? new Event.At(now) : event);
        }
        Outcome byDelay = judge(events);
        Outcome byStamp = judge(stamped);
        same(byStamp.findings(), byDelay.findings(), stamped, "the findings");
        sameState(byStamp.fields(), byDelay.fields(), stamped, "at the end");
    }

    @Property
    @Label("A strict run is never milder than a lenient one")
    void strictIsNeverMilder(@ForAll("streams") List<Event> events) {
        Outcome strict = trial.judge(events, true);
        Outcome lenient = trial.judge(events, false);
        // After an access that only field practice lets through, the two chips are in different states.
        Set<String> accepted = device.practices().stream()
                .flatMap(practice -> practice.softens().stream())
                .filter(Softening::accepts)
                .map(softening -> softening.rule().id())
                .collect(Collectors.toSet());
        Assume.that(strict.findings().stream().noneMatch(finding -> accepted.contains(finding.rule())));
        for (Finding mild : lenient.findings()) {
            check(
                    strict.findings().stream()
                            .anyMatch(finding -> finding.rule().equals(mild.rule())
                                    && finding.line() == mild.line()
                                    && finding.severity().compareTo(mild.severity()) >= 0),
                    events,
                    () -> mild.rule() + " on line " + mild.line() + " is "
                            + mild.severity().label() + " in a lenient run, and milder in a strict one");
        }
    }

    @Property
    @Label("Every event is counted, and the verdict follows from the findings")
    void everyEventIsCounted(@ForAll("streams") List<Event> events) {
        Outcome outcome = judge(events);
        same(
                outcome.judged() + outcome.notJudged(),
                events.stream()
                        .filter(event -> !(event instanceof Event.Delay
                                || event instanceof Event.UnknownDelay
                                || event instanceof Event.Measure))
                        .count(),
                events,
                "events judged or not judged");
        check(
                outcome.notJudged() == 0 || !outcome.findings().isEmpty(),
                events,
                () -> "an event was not judged, and no finding says why");
        same(
                outcome.verdict() == Outcome.Verdict.FAIL,
                outcome.findings().stream().anyMatch(finding -> finding.severity() == Severity.ERROR),
                events,
                "whether it fails");
    }
}
