package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.Finding;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;

/** What can keep a file's video mode from being judged whole. The ids are permanent. */
public enum TimingRule implements Rule {
    INCOMPLETE("source.timing-incomplete", "A file gives the clock, the size, the porches and the sync widths."),
    CONFLICT("source.timing-conflict", "A file gives each value of a video mode once, or always the same.");

    private final String id;
    private final String summary;

    TimingRule(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String area() {
        return "source";
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public Severity severity() {
        return Severity.NOTE;
    }

    @Override
    public String source() {
        return "the driver's own source";
    }

    Finding at(int line, String message, String fix) {
        return new Remark(id, severity(), line, message, fix, source());
    }
}
