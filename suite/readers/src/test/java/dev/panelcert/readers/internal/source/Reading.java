package dev.panelcert.readers.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.Sequence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads source for the tests, and spells its events short. */
final class Reading {
    private Reading() {}

    static List<Sequence> all(String source) {
        return SourceReader.read(Path.of("no-such-folder", "panel.c"), source, null, Map.of());
    }

    static Sequence one(String source) {
        return one(source, Map.of());
    }

    static Sequence one(String source, Map<String, String> defines) {
        List<Sequence> found = SourceReader.read(Path.of("no-such-folder", "panel.c"), source, null, defines);
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    static String table(String rows) {
        return "static const row_t init[] = {" + rows + "\n};\n";
    }

    /** Such as {@code B0 01; 5000us; 3A ?; ?us}, where a question mark is something unknown. */
    static String events(Sequence sequence) {
        List<String> events = new ArrayList<>();
        sequence.replay((event, line) -> events.add(spell(event)));
        return String.join("; ", events);
    }

    static List<Integer> lines(Sequence sequence) {
        List<Integer> lines = new ArrayList<>();
        sequence.replay((event, line) -> lines.add(line));
        return lines;
    }

    static String reasons(Sequence sequence) {
        StringBuilder reasons = new StringBuilder();
        sequence.replay((event, line) -> reasons.append(event));
        return reasons.toString();
    }

    private static String spell(Event event) {
        if (event instanceof Event.Write write) {
            return "%02X %s".formatted(write.address(), write.data()).strip();
        }
        if (event instanceof Event.UnknownWrite write) {
            return write.address() < 0 ? "?" : "%02X ?".formatted(write.address());
        }
        return event instanceof Event.Delay delay ? delay.picoseconds() / 1_000_000 + "us" : "?us";
    }
}
