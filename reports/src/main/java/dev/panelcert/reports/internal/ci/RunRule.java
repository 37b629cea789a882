package dev.panelcert.reports.internal.ci;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.GeneralRule;

/** What can go wrong with a run, whatever the chip and the driver. The ids are permanent, and cannot be waived. */
public enum RunRule implements GeneralRule {
    STALE("waiver.stale", "Every waiver still covers a finding."),
    UNJUDGED("input.unjudged", "Every input can be read, and holds something to judge.");

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings and an enum.
    private final Wording wording;

    RunRule(String id, String summary) {
        wording = new Wording(id, "run", summary, Severity.ERROR, "panelcert's docs/ci.md");
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
