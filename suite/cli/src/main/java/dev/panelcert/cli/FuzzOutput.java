package dev.panelcert.cli;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.results.Entry;
import dev.panelcert.properties.internal.results.Failure;
import dev.panelcert.properties.internal.results.Results;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.reports.internal.Ink;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code fuzz} prints while it runs, and of a replayed batch. */
final class FuzzOutput {
    private FuzzOutput() {}

    /** Twenty lines in a run, but at most one a second and at least one a minute. */
    static Duration pace(@Nullable Duration allowed) {
        return Duration.ofSeconds(allowed == null ? 10 : Math.max(1, Math.min(60, allowed.toSeconds() / 20)));
    }

    static String progress(Results results, Duration taken, @Nullable String duration) {
        Collection<Outcome.Coverage> rules = results.coverage().values();
        long waiting = results.count(Status.UNREACHED);
        return String.format(
                Locale.ROOT,
                "%d s%s: %d cases, %d a second; of %d rules, %d met and %d tripped; %d failed%s",
                taken.toSeconds(),
                duration == null ? "" : " of " + duration,
                results.cases(),
                results.cases() * 1000 / Math.max(1, taken.toMillis()),
                rules.size(),
                rules.stream().filter(counts -> counts.met() > 0).count(),
                rules.stream().filter(counts -> counts.tripped() > 0).count(),
                results.count(Status.FAILED),
                waiting == 0 ? "" : "; " + waiting + " properties have yet to run");
    }

    /** The shrunk trace, and then the verdict. */
    static Exit replayed(Entry entry, Terminal terminal) {
        Failure failure = entry.failure();
        Outcome.Verdict verdict = failure != null
                ? Outcome.Verdict.FAIL
                : entry.status() == Status.PASSED ? Outcome.Verdict.PASS : Outcome.Verdict.UNJUDGED;
        if (failure != null) {
            failure.trace().lines().forEach(line -> terminal.out().println(Ink.harmless(line)));
        }
        (verdict + "  " + entry.id() + ": " + (entry.message().isEmpty() ? entry.cases() + " cases" : entry.message()))
                .lines()
                .forEach(line -> terminal.out().println(Ink.harmless(line)));
        return Exit.of(verdict);
    }
}
