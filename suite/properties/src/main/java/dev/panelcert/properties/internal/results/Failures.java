package dev.panelcert.properties.internal.results;

import dev.panelcert.reports.internal.Ink;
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
    public Path trace(String device, String property) {
        return root.resolve(tracePath(device, property));
    }

    static String tracePath(String device, String property) {
        return OPEN + "/" + device + "/" + property + ".trace";
    }

    /** What earlier runs left. */
    public List<Failure> saved() {
        return Stored.list(root.resolve(OPEN), "*").stream()
                .flatMap(device -> Stored.list(device, "*.json").stream())
                .filter(Files::exists)
                .map(file -> Stored.read(file, Failure.class))
                .toList();
    }

    void save(Entry entry, Failure failure) {
        Path trace = trace(entry.device(), entry.property());
        if (failure.trace().isEmpty()) {
            Stored.delete(List.of(trace));
        } else {
            Stored.writeText(trace, annotated(entry, failure));
        }
        Stored.write(trace.resolveSibling(entry.property() + ".json"), failure);
    }

    /** The notes come last, so that the lines that a message names are the file's. */
    static String annotated(Entry entry, Failure failure) {
        return Stream.of("Property: " + entry.title(), "Failure: " + entry.message(), "Replay: " + failure.replay())
                .map(note -> "# " + Ink.harmless(note.replaceAll("\\R", " ")) + "\n")
                .collect(Collectors.joining("", failure.trace() + "\n", ""));
    }

    /** Sets aside the failure of a property that passed when it was tried again. */
    public void close(Entry passed) {
        Path fixed = root.resolve("fixed").resolve(passed.device());
        for (String name : List.of(passed.property() + ".json", passed.property() + ".trace")) {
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
