package dev.panelcert.properties.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.properties.internal.results.Entry;
import dev.panelcert.properties.internal.results.Failure;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Words what the certify engine found as entries: one for the adapter, and one for each rule. */
record DriverEntries(Device device, String command) {
    /** The entry for the adapter itself, which also counts the sequences. The rules' entries start with it. */
    static final String DRIVER = "driver";

    static final String WARNING = "warning: ";

    Entry adapter() {
        return Entry.planned(
                device.id(), DRIVER, DRIVER, "The driver answers every call, and gives something to judge", List.of());
    }

    Entry entry(Rule rule) {
        return Entry.planned(
                device.id(),
                DRIVER + rule.id().substring(device.id().length()),
                rule.area(),
                rule.id() + ": the driver keeps it. " + rule.summary(),
                List.of(rule.source()));
    }

    Entry entry(Rule rule, Certification run, Result result) {
        Entry entry = entry(rule);
        Instant now = Instant.now();
        Outcome.Coverage counts = run.coverage().getOrDefault(rule.id(), new Outcome.Coverage(0, 0));
        // Errors come first.
        Finding finding = result.findings().stream()
                .filter(each -> each.rule().equals(rule.id()))
                .findFirst()
                .orElse(null);
        if (finding == null || finding.severity() != Severity.ERROR) {
            for (Result.Waived waived : result.waived()) {
                if (waived.finding().rule().equals(rule.id())) {
                    String message = message(waived.finding(), run) + "; waived because: " + waived.reason();
                    return entry.ran(now, Status.WAIVED, message, 0, Map.of(), null);
                }
            }
        }
        if (finding != null) {
            Certification.Example example = Objects.requireNonNull(run.example(finding));
            String message = message(finding, run);
            return switch (finding.severity()) {
                case ERROR ->
                    entry.ran(
                            now,
                            Status.FAILED,
                            message,
                            0,
                            Map.of(),
                            new Failure(
                                    device.id(),
                                    entry.property(),
                                    run.seed(),
                                    1,
                                    Aims.ANY,
                                    command,
                                    example.script(),
                                    example.trace(),
                                    example.replay()));
                // A call that never said ok has a warning, and has neither kept its rule nor broken it.
                case WARNING ->
                    entry.ran(
                            now,
                            counts.met() + counts.tripped() > 0 ? Status.PASSED : Status.SKIPPED,
                            WARNING + message,
                            0,
                            Map.of(),
                            null);
                case NOTE -> entry.ran(now, Status.SKIPPED, message, 0, Map.of(), null);
            };
        }
        return counts.met() > 0
                ? entry.ran(now, Status.PASSED, "", 0, Map.of(), null)
                : entry.ran(now, Status.SKIPPED, "no call put the rule to the test", 0, Map.of(), null);
    }

    private static String message(Finding finding, Certification run) {
        return finding.message() + " (calls: "
                + Objects.requireNonNull(run.example(finding)).script() + ")";
    }
}
