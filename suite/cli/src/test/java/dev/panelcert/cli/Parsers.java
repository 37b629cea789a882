package dev.panelcert.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelcert.model.Model;
import dev.panelcert.properties.internal.certify.Certifier;
import dev.panelcert.properties.internal.certify.ProcessAdapter;
import dev.panelcert.properties.internal.certify.Script;
import dev.panelcert.readers.internal.Formats;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.ci.WaiverFile;
import dev.panelcert.reports.internal.ci.Waivers;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.internal.formula.Codes;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The fuzz target. Whatever the bytes, a parser reads them or refuses them in words: anything else is a bug. */
public final class Parsers {
    private static final Device DEVICE = Devices.bundled().load("gc9503v");
    private static final Set<String> RULES = Rules.of(DEVICE).keySet();

    /** Prints the lines of a file, and waits for a question after each one that ends an answer. */
    private static final String REPLAY = """
            exec 3<"$0"
            while read -r question; do
                while IFS= read -r line <&3 || exit 0; do
                    printf '%s\\n' "$line"
                    case $line in ok* | error* | supports* | request*) break ;; esac
                done
            done
            """;

    private Parsers() {}

    /** Jazzer calls this. The first line is a file's extension, and the rest is its content. */
    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        String head = new String(data, 0, Math.min(data.length, 12), ISO_8859_1);
        String extension = head.substring(0, Math.max(0, head.indexOf('\n')));
        if (extension.matches("[a-z]+")) {
            Path folder = Path.of(System.getProperty("java.io.tmpdir"));
            parse(folder, extension, Arrays.copyOfRange(data, extension.length() + 1, data.length));
        }
    }

    /** Whether the bytes were read, and not refused. */
    static boolean parse(Path folder, String extension, byte[] bytes) throws IOException {
        Path file = folder.resolve("input." + extension);
        try {
            switch (extension) {
                case "formula" -> {
                    return formula(Text.decode(bytes).strip());
                }
                case "adapter" -> {
                    return adapter(Files.write(file, bytes));
                }
                case "waivers" -> new Waivers(new WaiverFile(file, bytes, rule -> RULES), RULES, false).stale(DEVICE);
                case "metadata" -> judge(Files.write(file, session(bytes)));
                default -> judge(Files.write(file, bytes));
            }
            return true;
        } catch (BadInputException refused) {
            return false;
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static void judge(Path file) {
        try (Input input = Input.open(file.toString(), InputStream.nullInputStream())) {
            for (Sequence sequence : Formats.read(input, new ReadOptions(DEVICE, Map.of(), null))) {
                Model model = Model.start(DEVICE, sequence.setup(), false);
                sequence.replay(model);
                model.finish().findings().forEach(sequence::locate);
                sequence.assumptions();
            }
        }
    }

    /** These parsers refuse with an {@code IllegalArgumentException}, to which the loader adds the line. */
    private static boolean formula(String text) {
        try {
            if (text.contains("..")) {
                Codes.parse(text);
            } else {
                Formula.parse(text, name -> Formula.constant(name, 2, Unit.NONE))
                        .eval(new double[0]);
            }
            return true;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    private static boolean adapter(Path lines) {
        Problem problem = new Certifier(
                        DEVICE,
                        new Certifier.Options(1, 1, false, Script.parse("init, fail 1, sleep"), Script::toString))
                .certify(
                        "lines",
                        new ProcessAdapter(List.of("sh", "-c", REPLAY, lines.toString()), Duration.ofSeconds(1)))
                .problem();
        if (problem != null && problem.message().contains("a bug in panelcert stopped it")) {
            throw new IllegalStateException(problem.message());
        }
        return problem == null;
    }

    /** A mutated zip would only fail its checksum, so the metadata is mutated and then packed, with one SPI word. */
    private static byte[] session(byte[] metadata) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write(metadata);
            zip.putNextEntry(new ZipEntry("logic-1-1"));
            zip.write(new byte[] {1, 0, 0, 2, 0, 2, 0, 2, 4, 6, 0, 2, 4, 6, 0, 2, 0, 2, 4, 6, 0, 1, 1, 1});
        }
        return packed.toByteArray();
    }
}
