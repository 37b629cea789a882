package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RegisterMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageTest {
    @TempDir
    Path folder;

    /** The reset values, placed by the datasheet's map and not by image.toml. */
    private static byte[] defaults() {
        RegisterMap map = DeviceSpec.of(Devices.bundled().load("hx8278")).map();
        byte[] image = new byte[347];
        image[0] = 0x52;
        for (int at = 1; at < 346; at++) {
            int page = at < 94 ? 0 : 2 + (at - 94) / 42;
            int address = at < 94 ? at + 1 : 1 + (at - 94) % 42;
            image[at] = (byte) map.find(page, address).parameters().get(0).reset();
        }
        return image;
    }

    private String save(byte[] image) throws IOException {
        return Files.write(folder.resolve("dump.bin"), image).toString();
    }

    private Run check(byte[] image) throws IOException {
        return Run.of("check", "--device", "hx8278", "--format", "json", save(image));
    }

    private static void assertClean(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode findings = run.json().at("/results/0/findings");
        assertThat(findings.findValuesAsText("severity"))
                .as(findings.toString())
                .containsExactly("note");
        assertThat(findings.get(0).get("message").asText())
                .startsWith("byte 346")
                .contains("checksum");
    }

    @ParameterizedTest
    @CsvSource({"347, 0", "512, -1", "512, 0"})
    void aDefaultImageIsCleanWithOrWithoutPadding(int size, byte padding) throws IOException {
        byte[] image = Arrays.copyOf(defaults(), size);
        Arrays.fill(image, 347, size, padding);
        assertClean(check(image));
    }

    @Test
    void aStateBetweenTwoBytesIsNotJudged() throws IOException {
        byte[] image = defaults();
        image[33] = 2; // AVDDP falls under the default VGMPH, which a later byte lowers.
        assertThat(check(image).out()).contains("hx8278.gamma-headroom.positive");
        image[36] = 0;
        assertClean(check(image));
    }

    @ParameterizedTest
    @CsvSource({"33, 0x15, hx8278.reserved-code", "35, 0x7F, hx8278.reserved-bits", "135, 0xFF, hx8278.reserved-bits"})
    void aFindingNamesItsByte(int at, int value, String rule) throws IOException {
        byte[] image = defaults();
        image[at] = (byte) value;
        assertThat(check(image).json().at("/results/0/findings")).anySatisfy(finding -> {
            assertThat(finding.get("rule").asText()).isEqualTo(rule);
            assertThat(finding.get("message").asText()).startsWith("byte " + finding.get("offset") + " (");
            assertThat(finding.get("offset").asInt()).isEqualTo(at);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "346, 0, 0x52, 'has 346 bytes, but the HX8278'",
        "347, 0, 0x25, 'byte 0 is 25h, but'",
        "512, 400, 0x12, 'byte 400 is 12h'"
    })
    void aFileThatIsNoImageIsNotJudged(int size, int at, int value, String message) throws IOException {
        byte[] image = Arrays.copyOf(defaults(), size);
        image[at] = (byte) value;
        Run run = check(image);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aBlankMemoryIsToldFromText() throws IOException {
        byte[] blank = new byte[512];
        Arrays.fill(blank, (byte) 0xFF);
        assertThat(check(blank).err()).contains("byte 0 is FFh");
    }

    @Test
    void convertPrintsTheWritesOfEachPage() throws IOException {
        byte[] image = defaults();
        image[304] = 1;
        Run run = Run.of("convert", "--device", "hx8278", save(image));
        assertThat(run.out()).contains("write 00 07\nwrite 01 01\n");
        assertThat(Run.withInput(run.out(), "check", "--device", "hx8278", "-").status())
                .isZero();
        assertThat(Run.of("convert", save(image)).err()).contains("--device");
    }
}
