package dev.panelcert.reports.internal.driver;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.internal.Step;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's file with what each line does beside it, or the events of an input that has no lines.
 *
 * @param numbered whether the places are line numbers, rather than times
 * @param goesOn whether there is more after the last row
 */
public record AnnotatedSource(String title, boolean numbered, List<Row> rows, boolean goesOn) {
    private static final int LONGEST_WHOLE_FILE = 200;
    private static final int CONTEXT = 3;
    private static final int SHORTEST_GAP = 8;
    private static final int WIDEST = 300;
    private static final int WIDEST_EVENT = 80;
    private static final int MOST_STEPS_A_LINE = 40;

    /**
     * One line.
     *
     * @param anchor empty for an event that no finding leads to
     * @param skipped how many lines before it are left out
     * @param findings its errors and warnings
     * @param severity that of the gravest, or empty
     */
    public record Row(
            String anchor,
            String place,
            int skipped,
            String text,
            List<Step> steps,
            List<Finding> findings,
            String severity) {
        static Row of(String anchor, String place, int skipped, String text, List<Step> steps, List<Finding> findings) {
            return new Row(
                    anchor,
                    place,
                    skipped,
                    Ink.harmless(cut(text, WIDEST)),
                    steps.stream()
                            .filter(step ->
                                    !step.title().isEmpty() || !step.details().isEmpty())
                            .limit(MOST_STEPS_A_LINE)
                            .toList(),
                    findings,
                    findings.stream()
                            .map(Finding::severity)
                            .max(Comparator.naturalOrder())
                            .map(Severity::label)
                            .orElse(""));
        }
    }

    /**
     * A short file whole, and of a long one the lines around events and findings. Null if no line can be had.
     *
     * @param problem the line at which the file could not be read, or 0
     */
    static @Nullable AnnotatedSource ofLines(
            Report.Listing listing, List<Step> steps, List<Finding> findings, int problem) {
        Map<Integer, List<Step>> stepsOn = steps.stream().collect(Collectors.groupingBy(Step::line));
        Map<Integer, List<Finding>> findingsOn = findings.stream().collect(Collectors.groupingBy(Finding::line));
        NavigableSet<Integer> wanted = Stream.of(stepsOn.keySet(), findingsOn.keySet(), Set.of(problem))
                .flatMap(Set::stream)
                .filter(line -> line > 0)
                .flatMap(line -> IntStream.rangeClosed(Math.max(1, line - CONTEXT), line + CONTEXT)
                        .boxed())
                .collect(Collectors.toCollection(TreeSet::new));
        if (wanted.isEmpty()) {
            return null;
        }
        // A few lines take no more room than saying that they are left out.
        for (int line : List.copyOf(wanted)) {
            NavigableSet<Integer> near = wanted.subSet(line, false, line + SHORTEST_GAP, true);
            IntStream.range(line, near.isEmpty() ? line : near.first()).forEach(wanted::add);
        }
        int after = wanted.last() + 1;
        Set<Integer> asked = new HashSet<>(wanted);
        asked.add(after);
        IntStream.rangeClosed(1, LONGEST_WHOLE_FILE + 1).forEach(asked::add);
        Map<Integer, String> lines = new TreeMap<>(listing.quote(asked));
        boolean goesOn = false;
        if (lines.containsKey(LONGEST_WHOLE_FILE + 1)) {
            goesOn = lines.containsKey(after);
            lines.keySet().retainAll(wanted);
        }
        List<Row> rows = new ArrayList<>();
        int last = 0;
        for (Map.Entry<Integer, String> line : lines.entrySet()) {
            int number = line.getKey();
            rows.add(Row.of(
                    "line-" + number,
                    Integer.toString(number),
                    number - last - 1,
                    line.getValue(),
                    stepsOn.getOrDefault(number, List.of()),
                    findingsOn.getOrDefault(number, List.of())));
            last = number;
        }
        return rows.isEmpty() ? null : new AnnotatedSource("Source", true, rows, goesOn);
    }

    /** The events as trace lines. A finding stands at the last event that is not after it. Null if there is no event. */
    static @Nullable AnnotatedSource ofEvents(Replay replay, List<Finding> findings) {
        List<Step> steps = replay.steps.stream()
                .filter(step -> !(step.event() instanceof Event.At || step.event() instanceof Event.UnknownDelay))
                .toList();
        boolean timed = steps.stream().anyMatch(step -> step.picoseconds() > 0);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            long from = steps.get(i).picoseconds();
            long until = i + 1 < steps.size() ? steps.get(i + 1).picoseconds() : replay.cut ? from : Long.MAX_VALUE;
            List<Finding> here = findings.stream()
                    .filter(each ->
                            timed && each.offset() < 0 && each.picoseconds() >= from && each.picoseconds() < until)
                    .toList();
            rows.add(Row.of(
                    here.isEmpty() ? "" : "event-" + (i + 1),
                    timed ? Unit.SECOND.format(from / 1e12) : "",
                    0,
                    cut(replay.words.apply(steps.get(i).event()), WIDEST_EVENT),
                    List.of(steps.get(i)),
                    here));
        }
        return rows.isEmpty() ? null : new AnnotatedSource("Events", false, rows, replay.cut);
    }

    private static String cut(String text, int width) {
        return text.length() > width ? text.substring(0, width) + " …" : text;
    }

    /** The anchor of the row that a finding is on, or empty if that row is left out. */
    public String anchor(Finding finding) {
        String line = "line-" + finding.line();
        return rows.stream()
                .filter(row ->
                        numbered ? row.anchor().equals(line) : row.findings().contains(finding))
                .map(Row::anchor)
                .findFirst()
                .orElse("");
    }
}
