package dev.panelcert.properties.internal;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.results.Status;
import java.util.List;
import java.util.Map;

/**
 * What came of a job.
 *
 * @param message why it failed or was skipped, or empty
 * @param trace the text of a failure's shrunk trace, or empty
 * @param coverage the rules that its streams met or tripped
 * @param hits how many cases hit each of its rule's {@link Aims}
 * @param exhausted whether another seed would give nothing new
 */
record JobResult(
        Job job,
        Status status,
        long cases,
        String message,
        String trace,
        Map<String, Outcome.Coverage> coverage,
        List<String> sources,
        List<Long> hits,
        boolean exhausted) {}
