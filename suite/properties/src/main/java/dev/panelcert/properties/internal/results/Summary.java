package dev.panelcert.properties.internal.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.panelcert.model.Outcome;
import dev.panelcert.reports.internal.Tool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Results in a few lines for the terminal, and in one file for programs.
 *
 * @param whole whether they should hold every shard. One shard alone does not miss the others
 */
public record Summary(Results results, boolean whole) {
    private static final int MOST_NAMED = 10;

    public Outcome.Verdict verdict() {
        return results.verdict(caveats());
    }

    private List<Results.Caveat> caveats() {
        return whole ? results.caveats() : new Caveats(results.parts).cutShort();
    }

    /** For each device its counts, and each property that failed or was skipped; then the caveats. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (String device : devices()) {
            lines.addAll(counts(device));
            for (Entry entry : entries(device)) {
                boolean driven = entry.property().startsWith("driver.");
                if (entry.status().compareTo(Status.PASSED) > 0
                        || (entry.status() == Status.SKIPPED && !driven && !whole)) {
                    lines.addAll(lines(entry));
                } else if (entry.message().startsWith("warning")
                        || (entry.status() == Status.PASSED && !entry.message().isEmpty())) {
                    lines.add("  " + entry.property() + ": " + entry.message());
                }
            }
        }
        caveats().forEach(caveat -> lines.add(caveat.message()));
        return lines;
    }

    /** What came of one property, and how to see it again. */
    public static List<String> lines(Entry entry) {
        String words = "  " + entry.status().label() + " " + entry.property() + ": " + entry.message();
        return Stream.concat(
                        words.replace("\n", "\n    ").lines(),
                        Stream.ofNullable(entry.failure()).map(failure -> "    replay: " + failure.replay()))
                .toList();
    }

    private List<String> counts(String device) {
        List<Entry> all = entries(device);
        Map<String, Outcome.Coverage> rules = coverage(device);
        long skipped =
                all.stream().filter(entry -> entry.status() == Status.SKIPPED).count();
        List<String> lines = new ArrayList<>(List.of(String.format(
                Locale.ROOT,
                "%s: %d of %d properties hold%s; of %d rules, %d met and %d tripped; %d cases",
                device,
                all.stream().filter(entry -> entry.status() == Status.PASSED).count(),
                all.size(),
                skipped == 0 ? "" : ", " + skipped + " skipped",
                rules.size(),
                rules.values().stream().filter(counts -> counts.met() > 0).count(),
                rules.values().stream().filter(counts -> counts.tripped() > 0).count(),
                all.stream().mapToLong(Entry::cases).sum())));
        // Only a rule whose own property has run was looked for.
        Set<String> sought = all.stream()
                .filter(entry ->
                        entry.status() != Status.UNREACHED && entry.property().startsWith("rule."))
                .map(entry -> device + entry.property().substring("rule".length()))
                .collect(Collectors.toSet());
        rules.keySet().retainAll(sought);
        never("met", rules, Outcome.Coverage::met, lines);
        never("tripped", rules, Outcome.Coverage::tripped, lines);
        return lines;
    }

    private static void never(
            String what,
            Map<String, Outcome.Coverage> rules,
            ToLongFunction<Outcome.Coverage> count,
            List<String> lines) {
        List<String> ids = rules.entrySet().stream()
                .filter(rule -> count.applyAsLong(rule.getValue()) == 0)
                .map(Map.Entry::getKey)
                .toList();
        if (!ids.isEmpty()) {
            lines.add("  never " + what + ": " + String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                    + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : ""));
        }
    }

    /** The verdict and the totals. */
    public String lastLine() {
        StringBuilder line = new StringBuilder(verdict() + "  " + results.count(Status.PASSED) + " passed, "
                + results.count(Status.FAILED) + " failed, " + results.count(Status.SKIPPED) + " skipped");
        if (results.count(Status.WAIVED) > 0) {
            line.append(", ").append(results.count(Status.WAIVED)).append(" waived");
        }
        if (results.count(Status.BROKEN) > 0) {
            line.append(", ").append(results.count(Status.BROKEN)).append(" broken");
        }
        if (results.count(Status.UNREACHED) > 0) {
            line.append(", ").append(results.count(Status.UNREACHED)).append(" not reached");
        }
        return line.append("; ").append(results.cases()).append(" cases").toString();
    }

    public void save(Path file) {
        ObjectNode root = Stored.JSON
                .createObjectNode()
                .put("tool", Tool.LABEL)
                .put("verdict", verdict().name().toLowerCase(Locale.ROOT))
                .put("cases", results.cases())
                .put("cases_per_second", results.casesPerSecond() == 0 ? null : Long.valueOf(results.casesPerSecond()));
        root.putPOJO("caveats", caveats().stream().map(Results.Caveat::message).toList());
        ArrayNode shards = root.putArray("shards");
        for (Results.Part part : results.parts) {
            // The seed is text, since a JavaScript number cannot hold every long.
            shards.addObject()
                    .put("shard", part.manifest().shard().toString())
                    .put("seed", Long.toString(part.manifest().seed()))
                    .put("finished", part.manifest().finished());
        }
        ArrayNode devices = root.putArray("devices");
        for (String device : devices()) {
            ObjectNode node = devices.addObject().put("device", device);
            ArrayNode properties = node.putArray("properties");
            for (Entry entry : entries(device)) {
                Failure failure = entry.failure();
                properties
                        .addObject()
                        .put("property", entry.property())
                        .put("area", entry.area())
                        .put("status", entry.status().label())
                        .put("cases", entry.cases())
                        .put("message", entry.message().isEmpty() ? null : entry.message())
                        .put("replay", failure == null ? null : failure.replay())
                        .put(
                                "trace",
                                failure == null || failure.trace().isEmpty()
                                        ? null
                                        : Failures.tracePath(device, entry.property()));
            }
            node.putPOJO("rules", coverage(device));
        }
        Stored.write(file, root);
    }

    private List<String> devices() {
        return results.descriptions()
                .map(Manifest.Description::device)
                .distinct()
                .toList();
    }

    private List<Entry> entries(String device) {
        return results.entries().stream()
                .filter(entry -> entry.device().equals(device))
                .toList();
    }

    private Map<String, Outcome.Coverage> coverage(String device) {
        Map<String, Outcome.Coverage> coverage = results.coverage();
        coverage.keySet().removeIf(rule -> !rule.startsWith(device + "."));
        return coverage;
    }
}
