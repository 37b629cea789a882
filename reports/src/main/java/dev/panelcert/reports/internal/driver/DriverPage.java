package dev.panelcert.reports.internal.driver;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Step;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.reports.internal.figure.Timeline;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.SpecHash;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the page of one result shows. */
public final class DriverPage {
    /** Further ones are listed in brief, so that the repeats of one rule cannot bury another. */
    private static final int MOST_IN_FULL_A_RULE = 20;

    /** In the source and on the timeline, beside those that are listed in full. */
    private static final int MOST_MARKED = 300;

    /**
     * A finding on the page.
     *
     * @param place its line, byte or time in words, or empty
     * @param waiver the reason for which it is excused, or empty
     */
    public record Entry(String anchor, Finding finding, String place, String waiver) {}

    /**
     * Findings of one kind.
     *
     * @param first those that are listed in full
     * @param rest the others, in groups that differ only in their places
     */
    public record Findings(int count, List<Entry> first, List<List<Entry>> rest) {
        static Findings of(List<Entry> all) {
            Map<List<Object>, Integer> seen = new HashMap<>();
            List<Entry> first = new ArrayList<>();
            Map<List<Object>, List<Entry>> rest = new LinkedHashMap<>();
            for (Entry entry : all) {
                Finding it = entry.finding();
                if (seen.merge(List.of(it.rule(), it.severity()), 1, Integer::sum) <= MOST_IN_FULL_A_RULE) {
                    first.add(entry);
                } else {
                    rest.computeIfAbsent(List.of(it.rule(), it.severity(), it.message()), key -> new ArrayList<>())
                            .add(entry);
                }
            }
            return new Findings(all.size(), first, List.copyOf(rest.values()));
        }
    }

    private DriverPage() {}

    /** The values for the template. {@code replay} is null for an input that could not be read to its end. */
    static Map<String, Object> values(Result result, Report.Listing listing, @Nullable Replay replay) {
        DeviceSpec device = DeviceSpec.of(result.subject().device());
        List<Entry> faults = new ArrayList<>();
        List<Entry> notes = new ArrayList<>();
        List<Entry> waived = new ArrayList<>();
        for (Finding finding : result.findings()) {
            (finding.severity() == Severity.NOTE ? notes : faults)
                    .add(entry("finding-" + (faults.size() + notes.size() + 1), finding, ""));
        }
        result.waived()
                .forEach(each -> waived.add(entry("waived-" + (waived.size() + 1), each.finding(), each.reason())));
        faults.sort(Comparator.comparing(each -> each.finding().severity() != Severity.ERROR));
        Map<Finding, String> links = new LinkedHashMap<>();
        Findings listed = Findings.of(faults);
        Stream.concat(listed.first().stream(), faults.stream().limit(MOST_MARKED))
                .forEach(each -> links.put(each.finding(), "#" + each.anchor()));
        List<Finding> shown = List.copyOf(links.keySet());

        Map<String, Object> values = new HashMap<>(Map.of(
                "result",
                result,
                "device",
                device,
                "tally",
                Tally.of(result),
                "faults",
                listed,
                "notes",
                Findings.of(notes),
                "waived",
                Findings.of(waived),
                "hash",
                SpecHash.of(device),
                "tool",
                Tool.LABEL));
        Problem problem = result.problem();
        AnnotatedSource source = AnnotatedSource.ofLines(
                listing, replay == null ? List.of() : replay.steps, shown, problem == null ? 0 : problem.line());
        Outcome outcome = result.outcome();
        if (replay != null && outcome != null) {
            source = source == null ? AnnotatedSource.ofEvents(replay, shown) : source;
            Timeline timeline = timeline(replay.steps, shown);
            put(values, "timeline", timeline.draw(shown, finding -> links.getOrDefault(finding, "")));
            put(values, "timelineIsCut", timeline.isCut() || replay.cut);
            put(values, "decodedOnly", replay.cut ? replay.steps.size() : null);
            put(values, "state", outcome.judged() == 0 ? null : ChipState.of(device, outcome, replay));
        }
        put(values, "listing", source);
        return values;
    }

    /** A command with no data, such as Sleep Out, and a transfer with an error do not hide among others. */
    private static Timeline timeline(List<Step> steps, List<Finding> findings) {
        List<Finding> errors = findings.stream()
                .filter(each -> each.severity() == Severity.ERROR && each.offset() < 0)
                .toList();
        Predicate<Step> wrong = step -> errors.stream()
                .anyMatch(each ->
                        each.line() > 0 ? each.line() == step.line() : each.picoseconds() == step.picoseconds());
        // Source and configuration give a mode's values, and do not say when it starts.
        List<Step> timed = steps.stream()
                .filter(step -> !(step.event() instanceof Event.Mode mode)
                        || (mode.lines().isEmpty() && steps.size() > 1))
                .toList();
        return new Timeline(
                timed,
                step -> step.event() instanceof Event.Write write
                        && (write.data().size() == 0 || wrong.test(step)));
    }

    private static void put(Map<String, Object> values, String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value);
        }
    }

    private static Entry entry(String anchor, Finding finding, String waiver) {
        String place = finding.line() > 0
                ? "line " + finding.line()
                : finding.offset() >= 0
                        ? "byte " + finding.offset()
                        : finding.picoseconds() > 0 ? "at " + Unit.SECOND.format(finding.picoseconds() / 1e12) : "";
        return new Entry(anchor, finding, place, waiver);
    }
}
