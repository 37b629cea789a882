package dev.panelcert.reports.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.Outcome.Verdict;
import dev.panelcert.spec.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about one sequence: what the model and the reader found, or why it could not be judged.
 *
 * @param outcome the model's, or null if it never finished
 * @param findings the model's and the reader's, by line
 * @param problem why the verdict is {@code UNJUDGED}, or why a live driver that failed could not be driven further
 */
public record Result(
        Subject subject,
        Verdict verdict,
        @Nullable Outcome outcome,
        List<Finding> findings,
        List<String> assumptions,
        @Nullable Problem problem,
        List<Waived> waived) {

    /** A finding that the user has excused. It counts for no verdict. */
    public record Waived(Finding finding, String reason) {}

    /** A result of which nothing is waived. */
    public Result(
            Subject subject,
            Verdict verdict,
            @Nullable Outcome outcome,
            List<Finding> findings,
            List<String> assumptions,
            @Nullable Problem problem) {
        this(subject, verdict, outcome, findings, assumptions, problem, List.of());
    }

    /** Joins the model's outcome with what the reader found and took for granted. An error of either fails it. */
    public static Result of(
            Subject subject, Outcome outcome, List<Finding> readerFindings, List<String> readerAssumptions) {
        List<Finding> findings = new ArrayList<>(readerFindings);
        findings.addAll(outcome.findings());
        findings.sort(Comparator.comparingInt(Finding::line));
        Set<String> assumptions = new LinkedHashSet<>(readerAssumptions);
        assumptions.addAll(outcome.assumptions());
        Verdict verdict = count(findings, Severity.ERROR) > 0 ? Verdict.FAIL : outcome.verdict();
        Problem problem = verdict == Verdict.UNJUDGED ? nothingJudged(subject, outcome) : null;
        return new Result(subject, verdict, outcome, List.copyOf(findings), List.copyOf(assumptions), problem);
    }

    /** The result of an input that could not be read to its end. */
    public static Result unjudged(Subject subject, Problem problem) {
        return new Result(subject, Verdict.UNJUDGED, null, List.of(), List.of(), problem);
    }

    /** The same result, with each finding put in the terms of its file. */
    public Result located(UnaryOperator<Finding> locate) {
        return new Result(
                subject,
                verdict,
                outcome,
                findings.stream()
                        .map(locate)
                        .sorted(Comparator.comparingLong(Finding::offset))
                        .toList(),
                assumptions,
                problem);
    }

    /** The same result without these findings. With its errors gone it passes, if anything was judged to the end. */
    public Result waiving(List<Waived> excused) {
        if (excused.isEmpty() || outcome == null) {
            return this;
        }
        Set<Finding> gone = excused.stream().map(Waived::finding).collect(Collectors.toSet());
        List<Finding> left =
                findings.stream().filter(each -> !gone.contains(each)).toList();
        boolean fails = count(left, Severity.ERROR) > 0;
        Problem why = problem == null && !fails && outcome.judged() == 0 ? nothingJudged(subject, outcome) : problem;
        Verdict now = fails ? Verdict.FAIL : why == null ? Verdict.PASS : Verdict.UNJUDGED;
        return new Result(subject, now, outcome, left, assumptions, why, List.copyOf(excused));
    }

    /** The lines of its findings, waived or not. */
    public Set<Integer> lines() {
        return Stream.concat(findings.stream(), waived.stream().map(Waived::finding))
                .map(Finding::line)
                .collect(Collectors.toSet());
    }

    /** Whether the input has a video mode of which only a part could be judged. */
    public boolean hasPartialMode() {
        return findings.stream().anyMatch(each -> each.rule().equals("source.timing-incomplete"));
    }

    /** How many findings have this severity. Repeats on one line are one finding. */
    public long count(Severity severity) {
        return count(findings, severity);
    }

    private static long count(List<Finding> findings, Severity severity) {
        return findings.stream().filter(each -> each.severity() == severity).count();
    }

    private static Problem nothingJudged(Subject subject, Outcome outcome) {
        String where = subject.sequence() == null ? "" : " in " + subject.sequence();
        String why = outcome.notJudged() == 0
                ? "it is empty but for comments and waits"
                : "none of its events can be judged for the " + subject.device().name() + "; --explain says why";
        return new Problem(0, "nothing to judge" + where + ": " + why);
    }
}
