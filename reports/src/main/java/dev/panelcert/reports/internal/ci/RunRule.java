package dev.panelcert.reports.internal.ci;

import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;

/** What can go wrong with a run, whatever the chip and the driver. The ids are permanent, and cannot be waived. */
public enum RunRule implements Rule {
    STALE("waiver.stale", "Every waiver still covers a finding."),
    UNJUDGED("input.unjudged", "Every input can be read, and holds something to judge.");

    private final String id;
    private final String summary;

    RunRule(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String area() {
        return "run";
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public Severity severity() {
        return Severity.ERROR;
    }

    @Override
    public String source() {
        return "panelcert's docs/ci.md";
    }
}
