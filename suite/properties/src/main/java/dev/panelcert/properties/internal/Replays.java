package dev.panelcert.properties.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Spells the commands that show a failure again.
 *
 * @param specs the user's device folders
 */
public record Replays(List<Path> specs) {
    /** Runs the batch again. It needs no saved file, so it works on any machine. */
    String fuzz(Job job) {
        return command(
                "fuzz", job.device().id(), List.of("--replay", Batch.of(job).toString()));
    }

    String command(String name, String device, List<String> rest) {
        List<String> words = new ArrayList<>(List.of("--device", device));
        specs.forEach(spec -> words.addAll(List.of("--spec", word(spec))));
        words.addAll(rest);
        return "panelcert " + name + " " + quoted(words);
    }

    public static String word(Path path) {
        return (path.toString().startsWith("-") ? "./" : "") + path;
    }

    /** As a POSIX shell reads them back. */
    public static String quoted(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:+,@-][\\w./:+,@=-]*") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
