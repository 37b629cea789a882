package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.spec.BadInputException;

/** Names one batch of a property, in the one word that {@code fuzz --replay} takes. */
public record Batch(String property, long seed, int tries, int focus) {
    static Batch of(Job job) {
        return new Batch(job.name(), job.seed(), job.tries(), job.focus());
    }

    public static Batch parse(String text) {
        String[] parts = text.split(":", -1);
        try {
            if (text.matches("[^:]+:-?[0-9]+:[1-9][0-9]*(:[0-9]+)?")) {
                return new Batch(
                        parts[0],
                        Long.parseLong(parts[1]),
                        Integer.parseInt(parts[2]),
                        parts.length > 3 ? Integer.parseInt(parts[3]) : Aims.ANY);
            }
        } catch (NumberFormatException tooLarge) {
            // Said below.
        }
        throw new BadInputException(
                "--replay takes PROPERTY:SEED:TRIES, as a failure prints it, such as ladders:7:200, not '" + text
                        + "'");
    }

    @Override
    public String toString() {
        return property + ":" + seed + ":" + tries + (focus == Aims.ANY ? "" : ":" + focus);
    }
}
