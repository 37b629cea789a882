package dev.panelcert.reports.internal.certificate;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a run showed of one rule.
 *
 * @param remark the message of its gravest finding, or empty
 * @param waiver why a breach does not fail the driver, or empty
 * @param example null unless the rule failed or was waived
 */
public record RuleStatus(
        String id,
        String area,
        String summary,
        String source,
        Status status,
        long held,
        long broken,
        String remark,
        String waiver,
        Certification.@Nullable Example example) {

    /** Each rule has just one. */
    public enum Status {
        PASSED,
        FAILED,
        /** Broken, but not as an error. */
        WAIVED,
        NOT_EXERCISED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** The result may have fewer errors than the run found. */
    static RuleStatus of(Rule rule, Certification run, Result result) {
        Outcome.Coverage coverage = run.coverage().getOrDefault(rule.id(), new Outcome.Coverage(0, 0));
        Finding found = gravest(rule, run.findings());
        Finding stands = gravest(rule, result.findings());
        String reason = result.waived().stream()
                .filter(each -> each.finding().rule().equals(rule.id()))
                .map(Result.Waived::reason)
                .findFirst()
                .orElse("");
        boolean breached = found != null && found.severity() != Severity.NOTE && coverage.tripped() > 0;
        Status status;
        String waiver = "";
        if (stands != null && stands.severity() == Severity.ERROR) {
            status = Status.FAILED;
        } else if (!reason.isEmpty()) {
            status = Status.WAIVED;
            waiver = reason;
        } else if (breached) {
            status = Status.WAIVED;
            waiver = stands != null && !stands.softenedBy().isEmpty()
                    ? stands.softenedBy()
                    : "a warning does not fail a driver";
        } else {
            // A note says that something was not judged, and that is never a pass.
            status = coverage.met() > 0 && found == null ? Status.PASSED : Status.NOT_EXERCISED;
        }
        return new RuleStatus(
                rule.id(),
                rule.area(),
                rule.summary(),
                rule.source(),
                status,
                coverage.met(),
                breached ? coverage.tripped() : 0,
                found == null ? "" : found.message(),
                waiver,
                found != null && breached ? run.example(found) : null);
    }

    private static @Nullable Finding gravest(Rule rule, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.rule().equals(rule.id()))
                .max(Comparator.comparing(Finding::severity))
                .orElse(null);
    }
}
