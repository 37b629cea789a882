package dev.panelcert.reports.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of driving a live driver through many sequences.
 *
 * @param examples one for each rule and severity that was found: errors first, and among those the shortest
 * @param state the outcome of the first error's sequence, or else of the first that ran; null if none did
 */
public record Certification(
        Verdict verdict,
        long seed,
        long sequences,
        long calls,
        List<Example> examples,
        long judged,
        long notJudged,
        List<String> assumptions,
        Map<String, Coverage> coverage,
        @Nullable Outcome state)
        implements Outcome {

    /**
     * The simplest sequence that shows some findings.
     *
     * @param script the calls with their bus faults, as {@code --calls} takes them
     * @param findings of one rule; their lines are those of {@code trace}
     */
    public record Example(List<String> calls, String script, String trace, String replay, List<Finding> findings) {}

    /** The sequence that shows a finding, even one whose severity has since been lowered. */
    public @Nullable Example example(Finding finding) {
        for (Example example : examples) {
            for (Finding each : example.findings()) {
                if (each.rule().equals(finding.rule())
                        && each.line() == finding.line()
                        && each.message().equals(finding.message())) {
                    return example;
                }
            }
        }
        return null;
    }

    @Override
    public List<Finding> findings() {
        return examples.stream().flatMap(each -> each.findings().stream()).toList();
    }

    @Override
    public Map<String, Long> fields() {
        return state == null ? Map.of() : state.fields();
    }

    @Override
    public Map<String, Quantity> quantities() {
        return state == null ? Map.of() : state.quantities();
    }

    @Override
    public Map<String, List<Double>> curves() {
        return state == null ? Map.of() : state.curves();
    }
}
