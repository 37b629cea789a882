package dev.panelcert.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.panelcert.readers.internal.capture.Waveform;
import dev.panelcert.readers.internal.capture.file.WaveformWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The findings of a capture, each in a line: its severity, its rule, its time in microseconds and its count. */
record Findings(int status, List<String> all) {
    static Findings of(String device, Path file) throws IOException {
        Run run = Run.of("check", "--device", device, "--format", "json", file.toString());
        List<String> all = new ArrayList<>();
        for (JsonNode finding : run.json().at("/results/0/findings")) {
            all.add(String.format(
                    Locale.ROOT,
                    "%s %s @%.1f x%d",
                    finding.get("severity").asText(),
                    finding.get("rule").asText().replace(device + ".", ""),
                    finding.get("time_s").asDouble() * 1e6,
                    finding.get("count").asLong()));
        }
        return new Findings(run.status(), all);
    }

    static Path vcd(Waveform waveform, Path folder) throws IOException {
        Path file = Files.createTempFile(folder, "capture", ".vcd");
        WaveformWriter.vcd(waveform, file);
        return file;
    }

    /** All but the notes. */
    List<String> complaints() {
        return all.stream().filter(line -> !line.startsWith("note")).toList();
    }
}
