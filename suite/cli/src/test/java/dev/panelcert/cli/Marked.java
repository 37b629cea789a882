package dev.panelcert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A device and a driver that have markup wherever a user may write. */
final class Marked {
    static final String UP = "</title></script></svg></pre>'><img src=x onerror=alert(1)><u>&amp;";

    /** It also uses every operator, for the calculator. */
    private static final String DEVICE = """
            format = 1
            [device]
            id = "marked"
            name = "@"
            datasheet = "@"
            summary = "@"
            assumes = ["@"]
            [[rail]]
            name = "VDD"
            typical = "3.3 V"
            summary = "@"
            source = "@"
            [[bus]]
            kind = "spi9"
            source = "@"
            [interface]
            style = "commands"
            source = "@"
            [[register]]
            name = "@"
            address = 0x10
            summary = "@"
            source = "@"
            fields = [
              { name = "HIGH", bits = "7:4", reset = 1, allowed = "0..13", summary = "@", values = { 2 = "@" } },
              { name = "LOW", bits = "3:0", reset = 0 },
            ]
            [[quantity]]
            name = "VOUT"
            formula = "1 V + 0.1 V * HIGH"
            summary = "@"
            source = "@"
            [[quantity]]
            name = "Q{i}"
            formula = "{formula}"
            source = "@"
            for.i = "1..8"
            for.formula = [
              "if(HIGH > 3, 2, 2) + pick(LOW, 1, unknown, 3) / (LOW - 2)",
              "min(HIGH, LOW, 7) * max(HIGH, 2) - abs(LOW - 9)",
              "floor(LOW * 0.1 * 30) + mod(LOW - 8, 3) + xor(HIGH, LOW)",
              "(HIGH < 5 and LOW >= 3) + 2 * (HIGH <= 5 or LOW != 3) + 4 * (not HIGH == LOW)",
              "otherwise(HIGH, 99) + known(HIGH) + on(VOUT)",
              "LOW * 0.1 + 0.2 == 0.3",
              "1 / (7 kHz * (LOW + 1))",
              "0.7 uV * LOW * LOW * LOW - 1 mV",
            ]
            [[curve]]
            name = "gamma"
            taps = [{ at = 0, value = "VOUT" }, { at = 63, value = "VDD" }]
            summary = "@"
            source = "@"
            [[limit]]
            for = { id = ["vout", "porch"], value = ["VOUT", "video.hfp"], max = ["2 V", "9"] }
            id = "{id}"
            label = "@"
            value = "{value}"
            max = "{max}"
            summary = "@"
            fix = "@"
            source = "@"
            [[wait]]
            id = "wait"
            after = "powered"
            after_label = "@"
            before = "command"
            min = "1 ms"
            summary = "@"
            source = "@"
            [[erratum]]
            id = "typo"
            says = "@"
            reading = "@"
            source = "@"
            [[fact]]
            name = "@"
            group = "@"
            not_judged = "@"
            source = "@"
            """;

    private Marked() {}

    /** Writes the device, and gives the folder for {@code --spec}. */
    static Path device(Path folder) throws IOException {
        Path spec = Files.createDirectories(folder.resolve("marked"));
        Files.writeString(spec.resolve("device.toml"), DEVICE.replace("@", UP));
        return spec;
    }

    static Path driver(Path folder) throws IOException {
        return Files.writeString(folder.resolve("<u>a&b'.trace"), "write 10 D0 # " + UP + "\n");
    }
}
