package dev.panelcert.reports.internal;

import dev.panelcert.model.internal.Step;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** One output format. Results and steps are written as they come, so memory does not grow with the input. */
public interface Report {
    /** Fetches lines of the judged file by number, for a format that shows them. */
    @FunctionalInterface
    interface Listing {
        /** For a result that has no file to quote. */
        Listing NONE = numbers -> Map.of();

        /** Those of these lines that can be had. */
        Map<Integer, String> quote(Set<Integer> numbers);
    }

    /** Takes each event of the result that will be added next, as a trace line and decoded. */
    BiConsumer<String, Step> steps(Subject subject);

    /** Writes one result. */
    void add(Result result, Listing listing);

    /** Ends the output. */
    void finish();
}
