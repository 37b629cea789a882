package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import dev.panelcert.spec.Devices;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
    private static final String AWKWARD_TEXT = "a */ b /* c ??/\n#error <b>|`d` \"e\" \\";
    private static final String AWKWARD = """
            format = 1
            [device]
            id = "9-odd"
            name = "Odd"
            datasheet = "Odd v1"
            [[rail]]
            name = "VDD"
            aliases = ["VCC"]
            source = "1"
            [[register]]
            name = "A-B"
            address = 1
            fixed = "0xxxxxxx"
            source = "2"
            summary = '''%s'''
            fields = [{ name = "x", bits = "2:0", values = { 0 = "-5 V", 1 = "5 V", "2..3" = "mask" } }, { name = "X", bits = "5:4" }]
            [[register]]
            name = "A B"
            address = 2
            source = "2"
            """.formatted(AWKWARD_TEXT);

    @TempDir
    Path folder;

    /** The folder's name is not the id. */
    private String awkward() throws IOException {
        Files.writeString(folder.resolve("device.toml"), AWKWARD);
        return folder.toString();
    }

    static String examples() {
        Path root = Path.of("").toAbsolutePath();
        while (!Files.isDirectory(root.resolve("examples/devices"))) {
            root = root.getParent();
        }
        return root.resolve("examples/devices").toString();
    }

    @Test
    void listNamesBundledAndOwnDevices() throws IOException {
        assertThat(Run.of("spec", "list", "--spec", awkward()).out())
                .contains(Devices.bundled().ids())
                .contains("\n9-odd ");
        assertThat(Run.of("spec", "--spec", awkward(), "list").out()).contains("\n9-odd ");
    }

    @Test
    void everyFormHoldsEveryRule() throws IOException {
        for (String id : Devices.bundled().ids()) {
            List<String> rules = Devices.bundled().load(id).rules().stream()
                    .map(rule -> rule.id())
                    .toList();
            assertThat(Run.of("spec", "show", id).out()).contains(rules);
            assertThat(Run.of("spec", "export", id, "--format", "markdown").out())
                    .contains(rules);
            assertThat(Run.of("spec", "export", id, "--format", "json")
                            .json()
                            .get("rules")
                            .findValuesAsText("id"))
                    .startsWith(rules.toArray(String[]::new));
        }
        assertThat(Run.of("spec", "export", "gc9503v", "--format", "json")
                        .json()
                        .get("rules")
                        .findValuesAsText("id"))
                .contains("gc9503v.call.mirror.effect", "gc9503v.call.mirror.side-effect", "gc9503v.call.refused");
    }

    @ParameterizedTest
    @CsvSource({
        "vgh, 18 V, GATE (C0h)",
        "c0, 0..12, Sleep In",
        "MIRROR, 1 = right to left, VGH",
        "gate-swing, VGH - VGL: max 30 V, Registers"
    })
    void showNarrowsToOneThing(String name, String shown, String hidden) {
        assertThat(Run.of("spec", "show", "DEMO1234", name, "--spec", examples())
                        .out())
                .contains(shown)
                .doesNotContain(hidden);
    }

    @Test
    void anUnknownNameGetsAHint() {
        Run run = Run.of("spec", "show", "demo1234", "gate-swng", "--spec", examples());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean gate-swing");
    }

    @Test
    void jsonHoldsRegistersAndTables() throws IOException {
        JsonNode json = Run.of("spec", "export", "demo1234", "--format", "json", "--spec", examples())
                .json();
        assertThat(json.get("format").asInt()).isEqualTo(1);
        assertThat(json.at("/registers/3/address").asInt()).isEqualTo(0xC0);
        assertThat(json.at("/registers/3/page").isNull()).isTrue();
        assertThat(json.at("/registers/3/bytes/0/reset").asInt()).isEqualTo(0x44);
        assertThat(json.at("/quantities/0/table")).hasSize(13);
        assertThat(json.at("/quantities/0/table/1/value").asDouble()).isEqualTo(12.5);
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        assertThat(Run.of("spec", "export", "9-odd", "--format", "json", "--spec", awkward())
                        .json()
                        .at("/registers/0/summary")
                        .asText())
                .isEqualTo(AWKWARD_TEXT);
        assertThat(Run.of("spec", "export", "9-odd", "--format", "markdown", "--spec", awkward())
                        .out())
                .contains("- a \\*/ b /\\* c ??/ \\#error \\<b\\>\\|\\`d\\` \"e\" \\\\\n");
    }

    @ParameterizedTest
    @CsvSource({"gcc, c, -std=c11", "g++, c++, -std=c++17"})
    void headersCompileCleanlyAndHoldTheRightValues(String compiler, String language, String standard)
            throws Exception {
        StringBuilder program = new StringBuilder("#include <assert.h>\n");
        for (String id : Devices.bundled()
                .with(Path.of(awkward()))
                .with(Path.of(examples()))
                .ids()) {
            Run run = Run.of("spec", "export", id, "--format", "c", "--spec", awkward(), "--spec", examples());
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()
                            .lines()
                            .filter(line -> line.startsWith("#define"))
                            .map(line -> line.split(" ", -1)[1]))
                    .doesNotHaveDuplicates();
            Files.writeString(folder.resolve(id + ".h"), run.out());
            program.append("#include \"" + id + ".h\"\n");
        }
        for (String claim : List.of(
                "HX8278_REG_STANDBY == 1 && HX8278_REG_STANDBY_PAGE == 0 && HX8278_REG_PAGE_SELECT_RESET == 0x1F",
                "HX8278_AVDDPS_MASK == 0x1F && HX8278_VGHS_SHIFT == 4 && HX8278_I2C_ADDRESS == 0x52",
                "DEMO1234_REG_SLEEP_OUT == 0x11 && DEMO1234_REG_SLEEP_OUT_LENGTH == 0",
                "DEMO1234_VGH_SET_RESET == 4 && DEMO1234_MIRROR_IS_RIGHT_TO_LEFT == 1",
                "DEVICE_9_ODD_REG_A_B == 1 && DEVICE_9_ODD_REG_A_B_2 == 2",
                "DEVICE_9_ODD_X_MASK == 7 && DEVICE_9_ODD_X_2_MASK == 0x30",
                "DEVICE_9_ODD_X_IS_MINUS_5_V == 0 && DEVICE_9_ODD_X_IS_5_V == 1 && DEVICE_9_ODD_X_IS_MASK_3 == 3")) {
            program.append("static_assert(" + claim + ", \"value\");\n");
        }
        Files.writeString(folder.resolve("all.c"), program);
        Process process;
        try {
            process = new ProcessBuilder(
                            compiler,
                            standard,
                            "-Wall",
                            "-Wextra",
                            "-Werror",
                            "-pedantic",
                            "-fsyntax-only",
                            "-x",
                            language,
                            "all.c",
                            "upd160083.h")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            process = abort(compiler + " is not installed");
        }
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void theBundledDevicesAndTheExamplesAreClean() throws IOException {
        for (Run run : List.of(
                Run.of("spec", "lint"),
                Run.of("spec", "lint", examples()),
                Run.of("spec", "lint", "--spec", awkward()))) {
            assertThat(run.status()).as(run.out()).isZero();
            assertThat(run.out()).contains("no problems");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [[rail]]; name = 'B'; aliases = ['vcc']; source = '1'                     | 3 | vcc already means VDD
            [[rail]]; name = 'vdd'; source = '1'                                      | 2 | vdd already means VDD
            [[rail]]; for = { n = [1], m = [2] }; name = 'V{n}'; source = '1'         | 2 | no {m} uses it
            [[register]]; name = 'R{i}'; address = 9; source = '1'                    | 2 | has no `for`
            [[practice]]; id = 'p'; summary = 's'; evidence = 'e'; softens = [{ rule = 'fixed-bits', access = 'write 01', data = ['8x', '7x'] }] | 5 | matches '7X'
            [[practice]]; id = 'p'; summary = 's'; evidence = 'e'; softens = [{ rule = 'too-many-parameters', data = ['00'] }] | 5 | no longer bites
            [[practice]]; id = 'p'; summary = 's'; evidence = 'e'; softens = [{ rule = 'unlisted-address' }] | 5 | already a note
            [image]; name = 'E'; source = '1'; size = 3; runs = [{ at = 0, length = 2, address = 1 }] | 4 | byte 2 is in none
            [image]; name = 'E'; source = '1'; size = 3; runs = [{ at = 0, length = 3, address = 1 }] | 5 | reaches 03h
            [image]; name = 'E'; source = '1'; size = 1; fixed = [{ at = 0, value = 1 }]; runs = [{ at = 0, address = 1 }] | 6 | described twice
            """)
    void lintNamesTheFileAndLine(String toml, int line, String message) throws IOException {
        Files.writeString(folder.resolve("more.toml"), toml.replace("; ", "\n"));
        Run run = Run.of("spec", "lint", awkward());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("more.toml:" + line + ": ", message, "9-odd: 1 problem\n");
    }

    @Test
    void lintReportsEveryProblemAtOnce() throws IOException {
        Files.writeString(folder.resolve("more.toml"), "[[rail]]\nname = 'B'\naliases = ['VCC']\ntypical = '1 s'\n");
        assertThat(Run.of("spec", "lint", awkward()).out())
                .contains("`source` is missing", "already means", "must be in V", "3 problems");
    }

    @Test
    void lintCannotJudgeAFolderWithNoDevice() {
        assertThat(Run.of("spec", "lint", folder.toString()).status()).isEqualTo(2);
        assertThat(Run.of("spec", "lint", folder.resolve("none").toString()).status())
                .isEqualTo(2);
    }

    @Test
    void theExampleDeviceJudgesATrace() {
        assertThat(Run.of("check", "--spec", examples(), "--device", "demo1234", examples() + "/demo1234/init.trace")
                        .status())
                .isZero();
        Run run = Run.withInput(
                "write C0 CF\nwrite 11\nwrite 36 02\n", "check", "--spec", examples(), "--device", "demo1234", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("demo1234.gate-swing", "demo1234.sleep-out.wait");
    }

    @Test
    void theWalkThroughShowsTheExampleAsItIs() throws IOException {
        String page = Files.readString(Path.of(examples(), "../../docs/adding-a-device.md"));
        try (Stream<Path> files = Files.list(Path.of(examples(), "demo1234"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".toml")).toList()) {
                assertThat(page).contains(Files.readString(file).replaceFirst("^#.*\n", ""));
            }
        }
    }

    @Test
    void theExampleDeviceRenders() {
        Path png = folder.resolve("panel.png");
        Run run = Run.of(
                "render",
                "--spec",
                examples(),
                "--device",
                "demo1234",
                examples() + "/demo1234/init.trace",
                "--out",
                png.toString());
        assertThat(run.out()).as(run.err()).contains("mirrored left to right").doesNotContain("exchanged");
        assertThat(png).isNotEmptyFile();
    }

    @Test
    void theExampleDeviceSurvivesFuzzing() {
        Run run = Run.of(
                "fuzz",
                "--spec",
                examples(),
                "--device",
                "demo1234",
                "--tries",
                "50",
                "--seed",
                "1",
                "--out",
                folder.toString());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).containsIgnoringCase("demo1234");
    }
}
