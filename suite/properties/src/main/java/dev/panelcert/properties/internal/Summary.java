package dev.panelcert.properties.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.laws.Trial;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.spec.Device;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A whole run, added up for the terminal and for programs. */
public record Summary(long seed, int tries, List<JobResult> results) {
    private static final int FORMAT = 1;

    public boolean passed() {
        return count(results, JobResult.Status.PASSED) > 0 && count(results, JobResult.Status.FAILED) == 0;
    }

    /** Every rule of a device, with its counts over all jobs. */
    public Map<String, Outcome.Coverage> coverage(Device device) {
        Map<String, Outcome.Coverage> coverage = new LinkedHashMap<>();
        device.rules().forEach(rule -> coverage.put(rule.id(), new Outcome.Coverage(0, 0)));
        of(device).forEach(result -> result.coverage().forEach((id, counts) -> coverage.merge(id, counts, Trial::sum)));
        return coverage;
    }

    /** The lines for one device: its counts, and each property that failed or was skipped. */
    public List<String> lines(Device device, RunFolder folder) {
        List<JobResult> all = of(device);
        List<JobResult> general =
                all.stream().filter(result -> result.job().rule() == null).toList();
        Collection<Outcome.Coverage> rules = coverage(device).values();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%s: %d of %d properties hold; of %d rules, %d met and %d tripped; %d cases",
                device.id(),
                count(general, JobResult.Status.PASSED),
                general.size(),
                rules.size(),
                rules.stream().filter(counts -> counts.met() > 0).count(),
                rules.stream().filter(counts -> counts.tripped() > 0).count(),
                cases(all)));
        List<String> unmet = coverage(device).entrySet().stream()
                .filter(rule -> rule.getValue().met() == 0)
                .map(Map.Entry::getKey)
                .toList();
        if (!unmet.isEmpty()) {
            lines.add("  never met: " + String.join(", ", unmet));
        }
        for (JobResult result : all) {
            if (result.status() != JobResult.Status.PASSED) {
                lines.add("  " + result.status().label() + " " + result.job().name() + ": " + result.message());
            }
            if (result.trace() != null) {
                lines.add("    replay: " + folder.replay(result.job(), result.trace()));
            }
        }
        return lines;
    }

    public String lastLine() {
        return String.format(
                Locale.ROOT,
                "%s  %d passed, %d failed, %d skipped; %d cases with --seed %d --tries %d",
                passed() ? "PASS" : "FAIL",
                count(results, JobResult.Status.PASSED),
                count(results, JobResult.Status.FAILED),
                count(results, JobResult.Status.SKIPPED),
                cases(results),
                seed,
                tries);
    }

    public void save(RunFolder folder) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        // The seed is text, since a JavaScript number cannot hold every long.
        root.put("format", FORMAT)
                .put("tool", Tool.LABEL)
                .put("verdict", passed() ? "pass" : "fail")
                .put("seed", Long.toString(seed))
                .put("tries", tries)
                .put("cases", cases(results));
        ArrayNode devices = root.putArray("devices");
        for (Device device :
                results.stream().map(result -> result.job().device()).distinct().toList()) {
            ObjectNode node = devices.addObject().put("device", device.id());
            ArrayNode properties = node.putArray("properties");
            for (JobResult result : of(device)) {
                properties
                        .addObject()
                        .put("property", result.job().name())
                        .put("area", result.job().area())
                        .put("status", result.status().label())
                        .put("cases", result.cases())
                        .put("message", result.message().isEmpty() ? null : result.message())
                        .put(
                                "trace",
                                result.trace() == null
                                        ? null
                                        : folder.root()
                                                .relativize(result.trace())
                                                .toString()
                                                .replace(File.separatorChar, '/'));
            }
            ObjectNode rules = node.putObject("rules");
            coverage(device)
                    .forEach((id, counts) ->
                            rules.putObject(id).put("met", counts.met()).put("tripped", counts.tripped()));
        }
        try {
            Files.writeString(folder.summary(), root.toPrettyString() + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private List<JobResult> of(Device device) {
        return results.stream()
                .filter(result -> result.job().device().equals(device))
                .toList();
    }

    private static long count(List<JobResult> results, JobResult.Status status) {
        return results.stream().filter(result -> result.status() == status).count();
    }

    private static long cases(List<JobResult> results) {
        return results.stream().mapToLong(JobResult::cases).sum();
    }
}
