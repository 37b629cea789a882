package dev.panelcert.properties.internal.results;

import dev.panelcert.reports.internal.Ink;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The failures that a folder keeps from run to run: one for each device and property. */
public record Failures(Path root) {
    private static final String OPEN = "failures";

    /** Where a property's shrunk trace is saved. */
    private Path trace(String device, String property) {
        return root.resolve(tracePath(device, property));
    }

    static String tracePath(String device, String property) {
        return OPEN + "/" + device + "/" + property + ".trace";
    }

    /** The file that holds a failure for its retry. */
    Path file(Failure failure) {
        return root.resolve(OPEN + "/" + failure.id() + ".json");
    }

    /** What earlier runs left. */
    public List<Failure> saved() {
        return Stored.list(root.resolve(OPEN), "*").stream()
                .flatMap(device -> Stored.list(device, "*.json").stream())
                .flatMap(Failures::read)
                .toList();
    }

    /** Another shard may set it aside at any moment. */
    private static Stream<Failure> read(Path file) {
        try {
            return Stream.of(Stored.read(file, Failure.class));
        } catch (BadInputException unread) {
            if (Files.exists(file)) {
                throw unread;
            }
            return Stream.empty();
        }
    }

    void save(Entry entry, Failure failure) {
        Path trace = trace(entry.device(), entry.property());
        if (failure.trace().isEmpty()) {
            Stored.delete(List.of(trace));
        } else {
            Stored.writeText(trace, annotated(entry, failure));
        }
        Stored.write(file(failure), failure);
        Stored.delete(names(entry).stream().map(fixed(entry)::resolve).toList());
    }

    /** The notes come last, so that the lines that a message names are the file's. */
    static String annotated(Entry entry, Failure failure) {
        return Stream.of("Property: " + entry.title(), "Failure: " + entry.message(), "Replay: " + failure.replay())
                .map(note -> "# " + Ink.harmless(note.replaceAll("\\R", " ")) + "\n")
                .collect(Collectors.joining("", failure.trace() + "\n", ""));
    }

    private Path fixed(Entry entry) {
        return root.resolve("fixed").resolve(entry.device());
    }

    private static List<String> names(Entry entry) {
        return List.of(entry.property() + ".json", entry.property() + ".trace");
    }

    /** Sets aside the failure of a property that passed when it was tried again. */
    public void close(Entry passed) {
        Path fixed = fixed(passed);
        for (String name : names(passed)) {
            try {
                Files.move(
                        root.resolve(OPEN).resolve(passed.device()).resolve(name),
                        Files.createDirectories(fixed).resolve(name),
                        StandardCopyOption.ATOMIC_MOVE);
            } catch (NoSuchFileException gone) {
                // It had no trace, or another shard came first.
            } catch (IOException failure) {
                throw Stored.unwritable(fixed, failure);
            }
        }
    }
}
