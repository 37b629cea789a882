package dev.panelcert.properties.internal.results;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.laws.Trial;
import dev.panelcert.reports.internal.allure.AllurePage;
import dev.panelcert.spec.BadInputException;
import io.qameta.allure.util.ResultsUtils;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    public record Caveat(String message, boolean gap) {}

    final List<Part> parts;
    private final List<Entry> entries;

    Results(List<Part> parts) {
        this.parts = parts;
        Map<String, Entry> merged = new LinkedHashMap<>();
        for (List<Part> copies : groups(parts, Part::work)) {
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
        return new Results(List.copyOf(parts.values()));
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
                    + " results that its run saved; copy it again");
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

    /** The shards that are missing, cut short, there twice, or not of one run. */
    public List<Caveat> caveats() {
        List<Caveat> caveats = new ArrayList<>(cutShort());
        for (List<Part> run : groups(
                parts,
                part -> List.of(
                        part.manifest().subject(), part.manifest().shard().count()))) {
            Manifest first = run.get(0).manifest();
            int count = first.shard().count();
            Set<Shard> present =
                    run.stream().map(part -> part.manifest().shard()).collect(Collectors.toSet());
            IntStream.rangeClosed(1, count)
                    .mapToObj(index -> new Shard(index, count))
                    .filter(shard -> !present.contains(shard))
                    .forEach(shard -> caveats.add(new Caveat(
                            "shard " + shard + " is missing"
                                    + (run.size() < parts.size() ? " for " + first.subject() : ""),
                            true)));
            if (count > 1) {
                // Whole runs may have a seed each. Otherwise, last night's shard could stand in for a lost one.
                boolean mixed = groups(run, part -> part.manifest().seed()).stream()
                        .anyMatch(same ->
                                groups(same, part -> part.manifest().shard()).size() < count);
                differ(run, part -> "" + part.manifest().seed(), "seeds", mixed, caveats);
                differ(run, part -> part.manifest().tool(), "releases", true, caveats);
                // Other rules make another list of work, so the shares no longer add up to the whole.
                differ(run, Results::digest, "specs", true, caveats);
            }
        }
        for (List<Part> copies : groups(parts, Part::work)) {
            if (copies.size() > 1) {
                caveats.add(new Caveat(
                        "duplicate results of shard " + copies.get(0).manifest().shard() + " in "
                                + copies.stream()
                                        .map(part -> part.folder().toString())
                                        .collect(Collectors.joining(" and "))
                                + "; they are counted once",
                        false));
            }
        }
        return caveats;
    }

    List<Caveat> cutShort() {
        return parts.stream()
                .filter(part -> !part.manifest().finished())
                .map(part -> new Caveat(
                        (part.manifest().shard().count() == 1
                                        ? "the run"
                                        : "shard " + part.manifest().shard()) + " in "
                                + part.folder() + " was cut short"
                                + (part.manifest().millis() == 0 ? ", or is still running" : "")
                                + "; what it had finished is counted",
                        true))
                .toList();
    }

    private static String digest(Part part) {
        return ResultsUtils.md5(part.manifest().devices().stream()
                        .map(Manifest.Description::digest)
                        .collect(Collectors.joining()))
                .substring(0, 8);
    }

    private static void differ(
            List<Part> run, Function<Part, String> value, String what, boolean gap, List<Caveat> caveats) {
        Collection<List<Part>> kinds = groups(run, value);
        if (kinds.size() > 1) {
            caveats.add(new Caveat(
                    kinds.stream()
                            .map(kind -> value.apply(kind.get(0)) + " in shard "
                                    + kind.get(0).manifest().shard())
                            .collect(Collectors.joining(", ", "the shards have different " + what + ": ", "")),
                    gap));
        }
    }

    private static Collection<List<Part>> groups(List<Part> parts, Function<Part, ?> key) {
        Map<Object, List<Part>> groups = new LinkedHashMap<>();
        parts.forEach(part -> groups.computeIfAbsent(key.apply(part), any -> new ArrayList<>())
                .add(part));
        return groups.values();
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
        long started = parts.stream()
                .mapToLong(part -> part.manifest().started())
                .min()
                .orElse(0);
        AllurePage.write(page, Instant.ofEpochMilli(started).toString(), folder -> {
            AllureResults allure = new AllureResults(folder, "all", folder);
            entries.forEach(entry -> allure.write(entry, false));
            for (Caveat caveat : caveats()) {
                allure.write(
                        Entry.planned(
                                        "shards",
                                        ResultsUtils.md5(caveat.message()),
                                        "merge",
                                        caveat.message(),
                                        List.of())
                                .ran(
                                        Instant.now(),
                                        caveat.gap() ? Status.BROKEN : Status.SKIPPED,
                                        caveat.message(),
                                        0,
                                        Map.of(),
                                        null),
                        false);
            }
        });
    }
}
