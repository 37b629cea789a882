package dev.panelcert.properties.internal;

import dev.panelcert.model.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What came of a job.
 *
 * @param message why it failed or was skipped, or empty
 * @param trace the shrunk trace of a failure, if it has one
 * @param coverage the rules that its streams met or tripped
 */
public record JobResult(
        Job job,
        Status status,
        long cases,
        String message,
        @Nullable Path trace,
        Map<String, Outcome.Coverage> coverage,
        List<String> sources) {
    /** A skipped property checked nothing, and is never a pass. */
    public enum Status {
        PASSED,
        FAILED,
        SKIPPED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
