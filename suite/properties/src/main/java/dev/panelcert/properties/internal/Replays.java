package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.results.Failures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Spells the commands that show a failure again.
 *
 * @param specs the user's device folders
 * @param out the run's folder
 */
public record Replays(List<Path> specs, Path out) {
    /** Judges a saved trace as the property did. */
    String check(String device, String property) {
        return command("check --strict", device, List.of(word(new Failures(out).trace(device, property))));
    }

    /** Runs the suite again, saved failures first. */
    String fuzz(String device) {
        return command("fuzz", device, List.of("--out", word(out)));
    }

    String command(String name, String device, List<String> rest) {
        List<String> words = new ArrayList<>(List.of("--device", device));
        specs.forEach(spec -> words.addAll(List.of("--spec", word(spec))));
        words.addAll(rest);
        return "panelcert " + name + " " + quoted(words);
    }

    private static String word(Path path) {
        return (path.toString().startsWith("-") ? "./" : "") + path;
    }

    /** As a POSIX shell reads them back. */
    public static String quoted(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./:+,@-][\\w./:+,@=-]*") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
