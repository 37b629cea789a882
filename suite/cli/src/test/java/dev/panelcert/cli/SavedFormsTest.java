package dev.panelcert.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved, it gives the result of a clean one. {@code NOTE} in a sample stands for a comment. */
class SavedFormsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/samples");
    private static final Set<String> NO_TEXT_FOR_CHECK = Set.of("adapter", "dsi", "formula", "metadata", "waivers");

    /** In GBK its last byte is 5Ch. */
    private static final String CHINESE = "液晶屏初始化昞";

    @TempDir
    Path folder;

    /** Without {@code tabs}, only some spaces become tabs: one in a quoted text would make it another text. */
    private static Map<String, byte[]> forms(String clean, boolean tabs) {
        Map<String, byte[]> forms = new LinkedHashMap<>();
        String chinese = clean.replace("NOTE", CHINESE);
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            forms.put(charset.name(), chinese.getBytes(charset));
            forms.put(charset + " with a mark", ("\uFEFF" + chinese).getBytes(charset));
        }
        forms.put("GBK", chinese.getBytes(Charset.forName("GBK")));
        forms.put("GBK and CRLF", chinese.replace("\n", "\r\n").getBytes(Charset.forName("GBK")));
        forms.put("Latin-1", clean.replace("NOTE", "geprüft, 25 °C, é").getBytes(ISO_8859_1));
        forms.put("CR", clean.replace('\n', '\r').getBytes(UTF_8));
        forms.put("no-break spaces", clean.replace(' ', '\u00A0').getBytes(UTF_8));
        forms.put("no-break spaces in Latin-1", clean.replace(' ', '\u00A0').getBytes(ISO_8859_1));
        forms.put(
                "tabs",
                (tabs ? clean.replace(' ', '\t') : clean.replace(" = ", "\t=\t").replace(", ", ",\t")).getBytes(UTF_8));
        forms.put(
                "hex in other case",
                Pattern.compile("0x\\p{XDigit}+")
                        .matcher(clean)
                        .replaceAll(hex -> "0x" + hex.group().substring(2).toLowerCase(Locale.ROOT))
                        .getBytes(UTF_8));
        return forms;
    }

    static Stream<Path> samples() throws IOException {
        return ParsersTest.samples().stream().filter(file -> !NO_TEXT_FOR_CHECK.contains(ParsersTest.extension(file)));
    }

    private static List<JsonNode> results(Stream<String> files) throws IOException {
        JsonNode all = Run.of(Stream.concat(Stream.of("check", "--device=gc9503v", "--format=json"), files)
                        .toArray(String[]::new))
                .json()
                .get("results");
        return all.valueStream().toList();
    }

    private static List<String> of(List<JsonNode> results, Path file) {
        return results.stream()
                .filter(result -> result.get("file").asText().equals(file.toString()))
                .map(result -> ((ObjectNode) result.deepCopy()).without("file").toString())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aDriverOrCapture(Path sample) throws IOException {
        String extension = ParsersTest.extension(sample);
        String clean = Files.readString(sample);
        Map<String, byte[]> forms = forms(clean, !extension.equals("json"));
        if (extension.equals("yaml")) {
            forms.remove("tabs"); // They are refused with their line, as YAML parsers do.
        }
        if (extension.equals("csv")) {
            // sigrok's remarks start with a semicolon, and stay as they are.
            for (String separator : List.of(";", "\t")) {
                String rows = clean.replaceAll("(?m)(?<!^;.{0,60}),", separator).replaceAll("(\\d)\\.(\\d)", "$1,$2");
                forms.put("separator " + (int) separator.charAt(0), rows.getBytes(UTF_8));
            }
            forms.put("an empty row", (clean + ",,,\n").getBytes(UTF_8));
        }
        if (extension.equals("trace")) {
            forms.put("lower case", clean.toLowerCase(Locale.ROOT).getBytes(UTF_8));
            forms.put("upper case", clean.toUpperCase(Locale.ROOT).getBytes(UTF_8));
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        forms.forEach((name, bytes) -> files.put(folder.resolve(name + "." + extension), bytes));
        for (String name : List.of("@-a 'b' ${c} #%d[1]." + extension, "UPPER." + extension.toUpperCase(Locale.ROOT))) {
            files.put(folder.resolve(name), clean.getBytes(UTF_8));
        }
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            Files.write(file.getKey(), file.getValue());
        }
        List<JsonNode> results = results(
                Stream.concat(Stream.of(sample), files.keySet().stream()).map(Path::toString));
        assertThat(results.get(0).at("/events/judged").asInt())
                .as(results.get(0).toString())
                .isPositive();
        SoftAssertions.assertSoftly(softly -> files.keySet()
                .forEach(file ->
                        softly.assertThat(of(results, file)).as(file.toString()).isEqualTo(of(results, sample))));
    }

    @Test
    void waivers() throws IOException {
        Path file = folder.resolve("waivers.toml");
        for (Map.Entry<String, byte[]> form :
                forms(Files.readString(SAMPLES.resolve("known.waivers")), true).entrySet()) {
            Files.write(file, form.getValue());
            Run run = Run.withInput("write 11\nwrite 29\n", "check", "--device=gc9503v", "--waivers=" + file, "-");
            assertThat(run.out()).as(form.getKey() + run.err()).contains("PASS", "1 waived");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"device.toml", "registers.toml"})
    void aDevice(String name) throws IOException {
        Path device = Files.createDirectory(folder.resolve("demo1234"));
        try (Stream<Path> files = Files.list(Path.of("../../examples/devices/demo1234"))) {
            for (Path file : files.toList()) {
                Files.copy(file, device.resolve(file.getFileName()));
            }
        }
        String[] export = {"spec", "export", "demo1234", "--spec=" + folder, "--format=markdown"};
        Run clean = Run.of(export);
        assertThat(clean.status()).isZero();
        for (Map.Entry<String, byte[]> form : forms("# NOTE\n" + Files.readString(device.resolve(name)), false)
                .entrySet()) {
            Files.write(device.resolve(name), form.getValue());
            assertThat(Run.of(export).out().replace('\t', ' '))
                    .as(form.getKey())
                    .isEqualTo(clean.out());
        }
    }
}
