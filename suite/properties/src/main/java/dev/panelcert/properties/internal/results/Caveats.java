package dev.panelcert.properties.internal.results;

import dev.panelcert.properties.internal.results.Results.Caveat;
import dev.panelcert.properties.internal.results.Results.Part;
import io.qameta.allure.util.ResultsUtils;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds why some shards do not add up to one whole run. */
record Caveats(List<Part> parts) {
    /** The shards that are missing, cut short, there twice, or not of one run. */
    List<Caveat> all() {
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
                differ(run, Caveats::digest, "specs", true, caveats);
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

    /** The shards that did not do all that they set out to. */
    List<Caveat> cutShort() {
        List<Caveat> caveats = new ArrayList<>();
        for (Part part : parts) {
            Manifest manifest = part.manifest();
            String name =
                    (manifest.shard().count() == 1 ? "the run" : "shard " + manifest.shard()) + " in " + part.folder();
            long unreached = part.entries().stream()
                    .filter(entry -> entry.status() == Status.UNREACHED)
                    .count();
            if (!manifest.finished()) {
                caveats.add(new Caveat(
                        name + " was cut short" + (manifest.millis() == 0 ? ", or is still running" : "")
                                + "; what it had finished is counted",
                        true));
            } else if (unreached > 0) {
                caveats.add(new Caveat(name + " did not reach " + unreached + " of its properties", true));
            }
        }
        return caveats;
    }

    /** A run replaces the results in its folder. Its pass must not hide a failure there that it did not look at. */
    List<Caveat> forgotten() {
        List<Caveat> caveats = new ArrayList<>();
        for (List<Part> shards : groups(parts, Part::folder)) {
            Failures failures = new Failures(shards.get(0).folder());
            for (Failure failure : failures.saved()) {
                if (shards.stream()
                        .filter(part -> part.manifest().driver().equals(failure.driver()))
                        .flatMap(part -> part.entries().stream())
                        .noneMatch(entry -> entry.id().equals(failure.id()) && entry.status() != Status.UNREACHED)) {
                    caveats.add(new Caveat(
                            failure.id() + " failed in an earlier run, and was not retried; fuzz it again, or remove "
                                    + failures.file(failure),
                            true));
                }
            }
        }
        return caveats;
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

    static Collection<List<Part>> groups(List<Part> parts, Function<Part, ?> key) {
        Map<Object, List<Part>> groups = new LinkedHashMap<>();
        parts.forEach(part -> groups.computeIfAbsent(key.apply(part), any -> new ArrayList<>())
                .add(part));
        return groups.values();
    }
}
