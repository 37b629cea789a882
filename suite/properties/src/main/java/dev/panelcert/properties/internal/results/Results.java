package dev.panelcert.properties.internal.results;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.laws.Trial;
import dev.panelcert.reports.internal.allure.AllurePage;
import dev.panelcert.spec.BadInputException;
import io.qameta.allure.util.ResultsUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;

/** The results of any number of shards and runs, merged. Each property has its worst result. */
public final class Results {
    /** One shard, as far as it came. */
    record Part(Path folder, Manifest manifest, List<Entry> entries) {
        /** Parts that agree in this did the same work. */
        List<Object> work() {
            return List.of(manifest.devices(), manifest.driver(), manifest.seed(), manifest.shard());
        }
    }

    /** Something about the shards that the reader must know. If it is a {@code gap}, work is missing. */
    public record Caveat(String message, boolean gap) {
        /** As Allure shows it. */
        Entry entry() {
            return Entry.planned("shards", ResultsUtils.md5(message), "merge", message, List.of())
                    .ran(Instant.now(), gap ? Status.BROKEN : Status.SKIPPED, message, 0, Map.of(), null);
        }
    }

    final List<Part> parts;
    private final List<Entry> entries;
    private final List<Caveat> forgotten;

    Results(List<Part> parts, List<Caveat> forgotten) {
        this.parts = parts;
        this.forgotten = forgotten;
        Map<String, Entry> merged = new LinkedHashMap<>();
        for (List<Part> copies : Caveats.groups(parts, Part::work)) {
            Map<String, Entry> once = new LinkedHashMap<>();
            copies.forEach(part -> part.entries().forEach(entry -> once.merge(entry.id(), entry, Entry::or)));
            once.forEach((id, entry) -> merged.merge(id, entry, Entry::plus));
        }
        entries = List.copyOf(merged.values());
    }

    /** Whether a fuzz run has been started with this folder as its {@code --out}. */
    public static boolean areIn(Path folder) {
        return !shardsIn(folder).isEmpty();
    }

    /** Reads the {@code --out} folders of runs. Throws BadInputException if one has no results or a damaged file. */
    public static Results read(List<Path> folders) {
        Map<Path, Part> parts = new LinkedHashMap<>();
        for (Path folder : folders) {
            if (!areIn(folder)) {
                throw new BadInputException(
                        folder + " holds no results; name the --out folder of a `panelcert fuzz` run");
            }
            shardsIn(folder)
                    .forEach(shard ->
                            parts.computeIfAbsent(shard.toAbsolutePath().normalize(), key -> part(folder, shard)));
        }
        List<Part> all = List.copyOf(parts.values());
        return new Results(all, new Caveats(all).forgotten());
    }

    private static List<Path> shardsIn(Path folder) {
        return Stored.list(folder.resolve(RunFolder.SHARDS), RunFolder.SHARD_NAMES).stream()
                .filter(shard -> !Stored.list(shard, "*.json").isEmpty())
                .toList();
    }

    private static Part part(Path folder, Path shard) {
        Manifest manifest = Stored.read(shard.resolve(RunFolder.MANIFEST), Manifest.class);
        Map<String, Entry> entries = new LinkedHashMap<>();
        manifest.plan().forEach(entry -> entries.put(entry.id(), entry));
        List<Path> files = Stored.list(shard, RunFolder.ENTRIES);
        if (files.size() < manifest.saved()) {
            throw new BadInputException(shard + " has " + files.size() + " of the " + manifest.saved()
                    + " results that its run saved; copy it again, or remove that folder");
        }
        for (Path file : files) {
            Entry entry = Stored.read(file, Entry.class);
            entries.put(entry.id(), entry);
        }
        return new Part(folder, manifest, List.copyOf(entries.values()));
    }

    /** One for each device and property. */
    public List<Entry> entries() {
        return entries;
    }

    /** Every rule of every device that was fuzzed, by id. */
    public Map<String, Outcome.Coverage> coverage() {
        Map<String, Outcome.Coverage> coverage = new LinkedHashMap<>();
        descriptions().forEach(device -> device.rules().forEach(id -> coverage.put(id, new Outcome.Coverage(0, 0))));
        entries.forEach(entry -> entry.rules().forEach((id, counts) -> coverage.merge(id, counts, Trial::sum)));
        return coverage;
    }

    /** A failure wins over all else. A pass needs every shard, run to its end. */
    public Outcome.Verdict verdict() {
        return verdict(caveats());
    }

    Outcome.Verdict verdict(List<Caveat> caveats) {
        if (count(Status.FAILED) > 0) {
            return Outcome.Verdict.FAIL;
        }
        boolean whole = count(Status.BROKEN) == 0 && caveats.stream().noneMatch(Caveat::gap);
        return whole && count(Status.PASSED) > 0 ? Outcome.Verdict.PASS : Outcome.Verdict.UNJUDGED;
    }

    /** The shards that are missing, cut short, there twice or not of one run, and failures that none retried. */
    public List<Caveat> caveats() {
        return Stream.concat(new Caveats(parts).all().stream(), forgotten.stream())
                .toList();
    }

    Stream<Manifest.Description> descriptions() {
        return parts.stream().flatMap(part -> part.manifest().devices().stream());
    }

    public long count(Status status) {
        return entries.stream().filter(entry -> entry.status() == status).count();
    }

    public long cases() {
        return entries.stream().mapToLong(Entry::cases).sum();
    }

    /** Of all shards together, as if they ran side by side; 0 if one was killed, so that its time is not known. */
    public long casesPerSecond() {
        LongSummaryStatistics millis =
                parts.stream().mapToLong(part -> part.manifest().millis()).summaryStatistics();
        return millis.getMin() == 0 ? 0 : cases() * 1000 / millis.getMax();
    }

    /** Writes the Allure page, and keeps the history for its trends beside it. */
    public void writeAllure(Path page) throws IOException {
        // The latest start names the run, as a shard that is left from an earlier night is in that night's too.
        long started = parts.stream()
                .mapToLong(part -> part.manifest().started())
                .max()
                .orElse(0);
        AllurePage.write(page, Instant.ofEpochMilli(started).toString(), folder -> {
            AllureResults allure = new AllureResults(folder, "all", folder);
            entries.forEach(entry -> allure.write(entry, false));
            caveats().forEach(caveat -> allure.write(caveat.entry(), false));
        });
    }
}
