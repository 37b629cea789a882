package dev.panelcert.properties.internal.results;

import dev.panelcert.reports.internal.allure.AllurePage;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One shard's results, saved as they come. Shards may share a folder, since each writes only files of its own. */
public final class RunFolder implements AutoCloseable {
    static final String SHARDS = "shards";
    static final String SHARD_NAMES = "[0-9]*-of-[0-9]*";
    static final String MANIFEST = "run.json";
    static final String ENTRIES = "*+*.json";
    private static final String LOCK = "lock";
    public static final String SUMMARY = "fuzz.json";

    private final Path root;
    private final Path own;
    private final Manifest manifest;
    private final FileChannel lock;
    private final AllureResults allure;
    private final Map<String, Entry> entries = new ConcurrentHashMap<>();

    /** The entries whose Allure result is up to date. Counts alone wait for the end of the run. */
    private final Set<String> shown = ConcurrentHashMap.newKeySet();

    /** Drops this shard's last results, so that they cannot pass for this run's. Saved failures stay. */
    public RunFolder(Path root, Manifest manifest) {
        this.root = root;
        this.manifest = manifest;
        Shard shard = manifest.shard();
        own = root.resolve(SHARDS).resolve(shard.fileName());
        lock = lock();
        List<Path> others = Stored.list(root.resolve(SHARDS), SHARD_NAMES).stream()
                .filter(other -> Files.isDirectory(other) && !other.toString().endsWith("-of-" + shard.count()))
                .toList();
        for (Path other : others) {
            if (isRunning(other)) {
                close();
                throw taken(other.getFileName().toString().replace("-of-", "/"));
            }
        }
        clear(shard.fileName());
        others.forEach(other -> clear(other.getFileName().toString()));
        allure = new AllureResults(root.resolve(AllurePage.RESULTS), shard.fileName(), own);
        manifest.plan().forEach(entry -> entries.put(entry.id(), entry));
        Stored.write(own.resolve(MANIFEST), manifest);
        allure.write(unfinished(), true);
    }

    /** Whether a shard has results in a folder. */
    public static boolean holds(Path root, Shard shard) {
        return Files.exists(root.resolve(SHARDS).resolve(shard.fileName()).resolve(MANIFEST));
    }

    /** Stands among the Allure results until the end, so that those of a killed run do not look like a whole pass. */
    private Entry unfinished() {
        return new Results.Caveat("shard " + manifest.shard() + " was cut short, or is still running", true).entry();
    }

    /** The system frees the lock however the process ends. */
    private FileChannel lock() {
        try {
            FileChannel channel = FileChannel.open(
                    Files.createDirectories(own).resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isFree(channel, false)) {
                return channel;
            }
            channel.close();
        } catch (IOException failure) {
            throw Stored.unwritable(root, failure);
        }
        throw taken(manifest.shard().toString());
    }

    /** The look is a shared lock, so that shards which start together do not take each other for that run. */
    private static boolean isRunning(Path shard) {
        try (FileChannel channel = FileChannel.open(shard.resolve(LOCK), StandardOpenOption.READ)) {
            return !isFree(channel, true);
        } catch (IOException noLock) {
            return false;
        }
    }

    private BadInputException taken(String shard) {
        return new BadInputException(
                "another run is writing shard " + shard + " in " + root + "; name another folder with --out");
    }

    private static boolean isFree(FileChannel channel, boolean shared) {
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    private void clear(String shard) {
        Path folder = root.resolve(SHARDS).resolve(shard);
        Stored.delete(
                List.of(folder.resolve(MANIFEST), root.resolve(SUMMARY), root.resolve("fuzz." + shard + ".json")));
        Stored.delete(Stored.list(folder, "*.{json,part}"));
        Stored.list(root.resolve(AllurePage.RESULTS), "*-{result.json,attachment.txt}").stream()
                .filter(file -> file.getFileName().toString().startsWith(shard + "-"))
                .forEach(file -> Stored.delete(List.of(file)));
    }

    /** Adds a batch to its property, and saves that before it returns. Says whether the status is news. */
    public boolean add(Entry batch) {
        boolean[] news = {false};
        entries.compute(batch.id(), (id, before) -> {
            Entry after = Objects.requireNonNull(before, id).plus(batch);
            Failure failure = after.failure();
            if (failure != null && !failure.equals(before.failure())) {
                new Failures(root).save(after, failure);
            }
            Stored.write(own.resolve(after.device() + "+" + after.property() + ".json"), after);
            news[0] = after.status() != before.status();
            if (news[0]) {
                show(after);
            } else {
                shown.remove(id);
            }
            return after;
        });
        return news[0];
    }

    private void show(Entry entry) {
        allure.write(entry, true);
        shown.add(entry.id());
    }

    /** The results so far. */
    public Results results() {
        return results(manifest);
    }

    private Results results(Manifest state) {
        return new Results(
                List.of(new Results.Part(
                        root,
                        state,
                        manifest.plan().stream()
                                .map(entry -> entries.getOrDefault(entry.id(), entry))
                                .toList())),
                List.of());
    }

    /** Records the end of the run, and gives its results. */
    public Results end(Duration taken, boolean finished) {
        Manifest ended = manifest.ended(
                Math.max(1, taken.toMillis()),
                finished,
                Stored.list(own, ENTRIES).size());
        Results results = results(ended);
        Stored.write(own.resolve(MANIFEST), ended);
        results.entries().stream().filter(entry -> !shown.contains(entry.id())).forEach(this::show);
        if (finished) {
            allure.remove(unfinished());
        }
        Shard shard = manifest.shard();
        new Summary(results, false)
                .save(root.resolve(shard.count() == 1 ? SUMMARY : "fuzz." + shard.fileName() + ".json"));
        return results;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw Stored.unwritable(root, failure);
        }
    }
}
