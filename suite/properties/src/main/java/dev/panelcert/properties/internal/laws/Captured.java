package dev.panelcert.properties.internal.laws;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.Formats;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.capture.Capture;
import dev.panelcert.readers.internal.capture.Waveform;
import dev.panelcert.readers.internal.capture.file.WaveformWriter;
import dev.panelcert.spec.Device;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The events that are read from a waveform. */
final class Captured {
    private Captured() {}

    static List<Event> events(Waveform waveform, Device device) {
        return events(new Capture("generated", waveform, new ReadOptions(device, Map.of(), null)));
    }

    /** The same, by way of a sigrok session whose chunks hold this many samples. */
    static List<Event> inChunks(Waveform waveform, Device device, int chunk) throws IOException {
        return saved(file -> WaveformWriter.sigrok(waveform, file, chunk), new ReadOptions(device, Map.of(), null));
    }

    interface Saver {
        void save(Path file) throws IOException;
    }

    /** The same, by way of a file whose name gives no hint of its kind. */
    static List<Event> saved(Saver saver, ReadOptions options) throws IOException {
        Path file = Files.createTempFile("panelcert", ".capture");
        try {
            saver.save(file);
            try (Input input = Input.open(file.toString(), InputStream.nullInputStream())) {
                return events(Formats.read(input, options).get(0));
            }
        } finally {
            Files.delete(file);
        }
    }

    static List<Event> events(Sequence sequence) {
        List<Event> events = new ArrayList<>();
        sequence.replay((event, line) -> events.add(event));
        return events;
    }
}
