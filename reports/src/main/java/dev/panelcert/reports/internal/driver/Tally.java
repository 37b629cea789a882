package dev.panelcert.reports.internal.driver;

import dev.panelcert.model.Outcome;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.spec.Severity;

/**
 * The counts of one result. Its page and the list of results both give them all, so that a pass of which little was
 * judged does not look like more.
 *
 * @param finished whether the input was read to its end
 */
public record Tally(
        boolean finished, long errors, long warnings, int waived, long judged, long notJudged, boolean partialMode) {
    static Tally of(Result result) {
        Outcome outcome = result.outcome();
        return new Tally(
                outcome != null,
                result.count(Severity.ERROR),
                result.count(Severity.WARNING),
                result.waived().size(),
                outcome == null ? 0 : outcome.judged(),
                outcome == null ? 0 : outcome.notJudged(),
                result.hasPartialMode());
    }
}
