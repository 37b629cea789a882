package dev.panelcert.readers.internal;

import dev.panelcert.readers.internal.capture.file.CaptureFormat;
import dev.panelcert.readers.internal.config.ConfigFormat;
import dev.panelcert.readers.internal.source.calls.Topic;
import dev.panelcert.readers.internal.trace.TraceFormat;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A directory as input: the files below it, and which of them are meant to be judged. */
public final class Folder {
    /** A file with such a name that cannot be read is broken. Any other is more likely something else. */
    private static final Set<String> DRIVERS = Set.of(
            "c", "h", "cc", "cpp", "cxx", "hh", "hpp", "ino", "inc", "py", "dts", "dtsi", "dtso", "overlay", "trace",
            "vcd", "sr", "dsi", "eep", "eeprom");

    /** Documents may quote a driver, and other languages can pass for C. */
    private static final Set<String> OTHERS = Set.of(
            "md", "rst", "adoc", "html", "htm", "xml", "sarif", "patch", "diff", "java", "kt", "cs", "js", "ts", "go",
            "rs");

    private Folder() {}

    /** Whether the user's word names a directory. */
    public static boolean isOne(String name) {
        try {
            return !name.equals("-") && !name.isEmpty() && Files.isDirectory(Path.of(name));
        } catch (InvalidPathException noFileName) {
            return false;
        }
    }

    /**
     * The files below a directory in the order of their names, without hidden ones. Links come last and are followed,
     * but nothing is listed twice. A directory that cannot be listed stands in the list, so that opening it says why.
     */
    public static List<Path> files(Path top) {
        List<Path> files = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Deque<Path> waiting = new ArrayDeque<>(List.of(top));
        while (!waiting.isEmpty()) {
            Path path = waiting.removeFirst();
            try {
                if (Files.isDirectory(path)) {
                    // A link to a directory above would bring in all its neighbours.
                    Path real = path.toRealPath();
                    if ((seen.isEmpty() || !top.toRealPath().startsWith(real)) && seen.add(real)) {
                        queue(path, waiting);
                    }
                } else if (Files.isRegularFile(path) ? seen.add(path.toRealPath()) : isBrokenLink(path)) {
                    files.add(path);
                }
            } catch (IOException unlisted) {
                files.add(path);
            }
        }
        files.sort(Comparator.comparing(Path::toString));
        return files;
    }

    private static void queue(Path directory, Deque<Path> waiting) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .forEach(entry -> {
                        if (Files.isSymbolicLink(entry)) {
                            waiting.addLast(entry);
                        } else {
                            waiting.addFirst(entry);
                        }
                    });
        }
    }

    private static boolean isBrokenLink(Path path) {
        return !Files.exists(path) && DRIVERS.contains(Input.extension(path));
    }

    /** The sequences of a file that the user did not name; none if it is no driver. A broken driver throws. */
    public static List<Sequence> read(Input input, ReadOptions options) {
        boolean named = DRIVERS.contains(input.extension());
        if (OTHERS.contains(input.extension())) {
            return List.of();
        }
        try {
            List<Sequence> found = Formats.read(input, options);
            boolean prose = !named && found.get(0).dialect().equals("trace") && !TraceFormat.isMostlyEvents(input);
            // Any bus has calls that look like a panel's, so they count only where something speaks of a display.
            boolean stray = options.sequence() == null
                    && found.stream().allMatch(each -> each.dialect().endsWith("-calls"))
                    && Topic.of(input, options.device(), found) != Topic.DISPLAY;
            return prose || stray ? List.of() : found;
        } catch (BadInputException bad) {
            if (!(bad instanceof NothingToJudgeException) && (named || isMarked(input))) {
                throw bad;
            }
            return List.of();
        }
    }

    /** Whether the content alone says that a text is a capture or a panel's configuration. */
    private static boolean isMarked(Input input) {
        return !input.isBinary() && (new CaptureFormat().recognises(input) || ConfigFormat.isMarked(input));
    }
}
