package dev.panelcert.readers.internal.timing;

import dev.panelcert.model.Finding;
import dev.panelcert.readers.internal.Formats;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.spec.Devices;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Reads a text as a file of a given name, as the commands do. */
abstract class Drivers {
    /** The mode that most of the fixtures state. Its nine values all differ, so none can stand in for another. */
    static final String MODE = "mode pclk=21MHz hactive=400 hfp=7 hsync=3 hbp=11 vactive=240 vfp=5 vsync=2 vbp=6";

    @TempDir
    Path folder;

    List<Sequence> read(String name, String text) {
        return read(name, text, null, Map.of());
    }

    List<Sequence> read(String name, String text, String sequence, Map<String, String> defines) {
        try (Input input =
                Input.open(Files.writeString(folder.resolve(name), text).toString(), InputStream.nullInputStream())) {
            return Formats.read(input, new ReadOptions(Devices.bundled().load("gc9503v"), defines, sequence));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** Every event, with a semicolon between them. */
    static String trace(List<Sequence> sequences) {
        List<String> events = new ArrayList<>();
        sequences.forEach(each -> each.replay((event, line) -> events.add(TraceWriter.line(event))));
        return String.join("; ", events);
    }

    static List<String> findings(List<Sequence> sequences) {
        List<String> all = new ArrayList<>();
        for (Sequence sequence : sequences) {
            for (Finding finding : sequence.findings()) {
                all.add(finding.line() + " " + finding.rule());
            }
        }
        return all;
    }

    static List<String> names(List<Sequence> sequences) {
        return sequences.stream().map(Sequence::name).toList();
    }
}
