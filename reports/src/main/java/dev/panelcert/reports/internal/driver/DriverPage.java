package dev.panelcert.reports.internal.driver;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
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
import org.jspecify.annotations.Nullable;

/** Gathers what the page of one result shows. */
public final class DriverPage {
    /** Of each kind: errors with warnings, notes, and waived ones. */
    private static final int MOST_FINDINGS = 300;

    /**
     * A finding on the page.
     *
     * @param place its line, byte or time in words, or empty
     * @param waiver the reason for which it is excused, or empty
     */
    public record Entry(String anchor, Finding finding, String place, String waiver) {}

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
        // Errors first, so that no number of warnings can push one off the page.
        faults.sort(Comparator.comparing(each -> each.finding().severity() != Severity.ERROR));
        Map<Finding, String> links = new LinkedHashMap<>();
        faults.stream().limit(MOST_FINDINGS).forEach(each -> links.put(each.finding(), "#" + each.anchor()));
        List<Finding> shown = List.copyOf(links.keySet());

        Map<String, Object> values = new HashMap<>(Map.of(
                "result", result,
                "device", device,
                "errors", result.count(Severity.ERROR),
                "faults", faults,
                "notes", notes,
                "waived", waived,
                "most", MOST_FINDINGS,
                "hash", SpecHash.of(device),
                "tool", Tool.LABEL));
        Problem problem = result.problem();
        AnnotatedSource source = AnnotatedSource.ofLines(
                listing, replay == null ? List.of() : replay.steps, shown, problem == null ? 0 : problem.line());
        Outcome outcome = result.outcome();
        if (replay != null && outcome != null) {
            source = source == null ? AnnotatedSource.ofEvents(replay, shown) : source;
            Timeline timeline = new Timeline(replay.steps);
            put(values, "timeline", timeline.draw(shown, finding -> links.getOrDefault(finding, "")));
            put(values, "timelineIsCut", timeline.isCut() || replay.cut);
            put(values, "decodedOnly", replay.cut ? replay.steps.size() : null);
            put(values, "state", outcome.judged() == 0 ? null : ChipState.of(device, outcome, replay));
        }
        put(values, "listing", source);
        return values;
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
