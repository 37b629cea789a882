package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.laws.Counterexample;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.allure.AllurePage;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a run's results go.
 *
 * @param specs the user's device folders, which a replay needs
 */
public record RunFolder(Path root, List<Path> specs) {
    public Path allure() {
        return root.resolve(AllurePage.RESULTS);
    }

    public Path summary() {
        return root.resolve("fuzz.json");
    }

    /** Creates the folder, and drops the last run's results so that they cannot pass for this one's. Traces stay. */
    public void prepare() {
        try {
            Files.createDirectories(allure());
            Files.deleteIfExists(summary());
            try (DirectoryStream<Path> old = Files.newDirectoryStream(allure(), "*-{result.json,attachment.txt}")) {
                for (Path file : old) {
                    Files.delete(file);
                }
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot write results in " + root + " ("
                    + failure.getClass().getSimpleName() + ": " + failure.getMessage()
                    + "); name another folder with --out");
        }
    }

    /** Saves a failure as a trace. Its notes come last, so that the lines that a message names are the file's. */
    Path save(Job job, Counterexample example) {
        Path file =
                root.resolve("failures").resolve(job.device().id()).resolve(job.name() + "." + job.seed() + ".trace");
        String notes = Stream.of(
                        "Property: " + job.law().claim(),
                        "Failure: " + example.getMessage(),
                        "Seed " + job.seed() + ", " + job.tries() + " tries",
                        "Replay: " + replay(job, file))
                .map(note -> "# " + Ink.harmless(note.replaceAll("\\R", " ")) + "\n")
                .collect(Collectors.joining());
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, TraceWriter.text(example.events()) + "\n" + notes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The command that judges a saved trace as the property did. */
    public String replay(Job job, Path trace) {
        String folders = specs.stream().map(spec -> " --spec " + quoted(spec)).collect(Collectors.joining());
        return "panelcert check --strict --device " + job.device().id() + folders + " " + quoted(trace);
    }

    private static String quoted(Path path) {
        String text = (path.toString().startsWith("-") ? "./" : "") + path;
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
