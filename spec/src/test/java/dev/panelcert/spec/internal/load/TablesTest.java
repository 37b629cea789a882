package dev.panelcert.spec.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Measurand;
import dev.panelcert.spec.internal.Picture;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.Softening;
import dev.panelcert.spec.internal.SpecHash;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What sound tables are read as, with the defaults that the device format gives. */
class TablesTest {
    private static final String NAMES = """
            rail = [{ name = "VDD", typical = "3 V", source = "1" }]
            pin = [{ name = "EN_PIN", source = "1" }, { name = "RESX", resets_at = 0, source = "1" }]
            strap = [{ name = "IM_PIN", width = 2, assume = 0, source = "1" }, { name = "LR", source = "1" }]
            state = [{ name = "sleep_PIN", reset = 1, fragment = 0, source = "1" }]
            register = [{ name = "CTL", address = 0x10, reset = 2, source = "1", fields = [
              { name = "A", bits = "1:0", allowed = "0..2" }, { name = "X", bits = "2" }, { name = "Y", bits = "3" }] }]
            """;

    private static DeviceSpec load(String toml) {
        return Demo.load(NAMES + toml);
    }

    @Test
    void aFragmentStartsPoweredAndOutOfReset() {
        DeviceSpec device = load("");
        double[] slots = device.resetValues();
        assertThat(device.symbols().subList(Signal.values().length, slots.length))
                .extracting(symbol -> symbol.label() + " " + symbol.unit().format(slots[symbol.slot()]))
                .containsExactly(
                        "VDD 3 V", "EN unknown", "RESX 1", "IM 0", "LR unknown", "sleep_PIN 0", "A 2", "X 0", "Y 0");
        assertThat(slots[Signal.POWERED.slot()]).isOne();
        assertThat(slots[Signal.named("video.on").slot()]).isNaN();
        assertThat(device.resetPin().symbol().name()).isEqualTo("RESX");
        DeviceSpec activeHigh = Demo.load("pin = [{ name = 'R', resets_at = 1, source = '1' }]");
        assertThat(activeHigh.resetValues()).endsWith(0);
    }

    @Test
    void aDeviceIsItselfAlone() {
        DeviceSpec device = Demo.load("");
        assertThat(device).hasToString("demo").isNotEqualTo(Demo.load(""));
        assertThat(device.equals(DeviceSpec.of(device))).isTrue();
        assertThat(device.cite("")).isEqualTo("Demo v1");
        assertThat(device.cite("2.1")).isEqualTo("Demo v1, 2.1");
        assertThat(device.calls()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            require = 'A == 1'                                   | OUTPUTS_ON | A         | ~~
            value = 'VDD'; min = '1 V'; warn_max = '2 V'         | AT_ONCE    | VDD       | MIN soft-MAX
            value = 'LR'; above = 'X'; below = 5; warn_min = 1   | OUTPUTS_ON | LR X      | ABOVE BELOW soft-MIN
            value = 'LR'; equals = 1; when = 'A'; warning_when = 'RESX'; judged = 'at-end' | AT_END | LR A RESX | EQUALS
            """)
    void aLimit(String keys, Limit.Judged judged, String inputs, String bounds) {
        Limit limit = load("[[limit]]; id = 'L'; summary = 's'; source = '1'; " + keys)
                .limits()
                .get(0);
        assertThat(limit.rule().id()).isEqualTo("demo.l");
        assertThat(limit.judged()).isEqualTo(judged);
        assertThat(limit.inputs()).extracting(Symbol::name).containsExactly(inputs.split(" ", -1));
        assertThat(limit.bounds().stream()
                        .map(bound -> (bound.soft() ? "soft-" : "") + bound.side())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(bounds);
    }

    @Test
    void aProhibitionRequiresAConstantThatIsFalse() {
        DeviceSpec device = load("""
                limit = [
                  { for = { i = "1..3", r = ["0", "1", "X"] }, id = "r{i}", require = "{r}", summary = "s", source = "1" },
                  { id = "v", value = 0, max = "X", summary = "s", source = "1" },
                ]
                """);
        assertThat(device.limits()).extracting(Limit::isProhibition).containsExactly(true, false, false, false);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, blank, 0, true",
        "0, 1, blank, 0, false",
        "1, 0, blank, 0, false",
        "1, 1, blank, 1, false",
        "1, 1, swap, 1, true"
    })
    void aPictureNeedsPowerAndOutputsAndNoBlanking(int powered, int on, String kind, int when, boolean shows) {
        String toml = "outputs_on = " + on + "\n[picture]\nwidth = 1\nheight = 1\nsource = '1'\n"
                + "stage = [{ kind = '" + kind + "', when = " + when + ", summary = 's', source = '1' }]";
        DeviceSpec device = DeviceReader.read("demo", Demo.files(toml, "")).orThrow();
        assertThat(device.showsPicture(new double[] {powered})).isEqualTo(shows);
    }

    @Test
    void everyKindOfTrigger() {
        List<Effect> effects = load("""
                [[effect]]
                for.t = ["reset", "end", "write", "read  0x10", "command 0:10", "RESX == 1"]
                on = "{t}"
                held = "RESX == 0"
                min = "1 ms"
                source = "1"
                """).effects();
        assertThat(effects)
                .extracting(Effect::on)
                .startsWith(
                        Trigger.Moment.RESET,
                        Trigger.Moment.END,
                        new Trigger.Traffic(true, false, List.of()),
                        new Trigger.Traffic(false, true, List.of(new Trigger.Target(-1, 0x10))),
                        new Trigger.Traffic(true, true, List.of(new Trigger.Target(0, 0x10))));
        assertThat(((Trigger.Becomes) effects.get(5).on()).condition()).hasToString("RESX == 1");
        assertThat(effects.get(5).min()).hasToString("1 ms");
    }

    @Test
    void rulesKeepTheirKeys() {
        DeviceSpec device = load("""
                gate = [{ id = "g", guards = "read", open = "X", summary = "s", source = "1" }]
                wait = [{ id = "w", after = "reset", given = "X", before = "end", min = "1 s", summary = "s", source = "1" }]
                interval = [{ id = "i", measure = "SPI.setup", min = "1 ns", summary = "s", source = "1" }]
                fact = [{ name = "f", min = "1 V", max = "VDD", not_judged = "n", source = "1" }]
                bus = [{ kind = "i2c", address = 0x3C, source = "1" }, { kind = "dsi", escapes = ["ulps"], source = "1" }]
                """);
        assertThat(device.gates())
                .extracting(Gate::guards, Gate::blocks)
                .containsExactly(tuple(new Trigger.Traffic(false, true, List.of()), true));
        assertThat(device.waits())
                .extracting(Wait::after, wait -> wait.given().toString(), Wait::before)
                .containsExactly(tuple(Trigger.Moment.RESET, "X", Trigger.Moment.END));
        assertThat(device.intervals().get(0).measurand()).isEqualTo(Measurand.SPI_SETUP);
        assertThat(device.facts())
                .extracting(fact -> fact.min() + ", " + fact.typ() + ", " + fact.max())
                .containsExactly("1 V, null, VDD");
        assertThat(device.buses()).extracting(BusSpec::address).containsExactly(0x3C, -1);
        assertThat(BusSpec.escapes(device.buses())).containsExactly("ulps");
    }

    @Test
    void softeningsSayWhyAndWhatTheyCover() {
        DeviceSpec device = load("""
                erratum = [{ id = "e", says = "a", reading = "b", source = "1", softens = [{ rule = "read-back" }] }]
                [[practice]]
                id = "p"
                summary = "common"
                evidence = "e"
                softens = [{ rule = "read-back", to = "note", data = ["0x a1", "FF"], accepts = true }]
                """);
        Softening erratum = device.errata().get(0).softens().get(0);
        Softening practice = device.practices().get(0).softens().get(0);
        assertThat(List.of(erratum, practice))
                .extracting(Softening::to, Softening::accepts, Softening::practice, Softening::reason)
                .containsExactly(
                        tuple(Severity.WARNING, false, false, "erratum e: b"),
                        tuple(Severity.NOTE, true, true, "field practice: common"));
        List<String> data = List.of("", "07A1", "17A1", "07A2", "07", "FF");
        assertThat(data.stream().filter(practice::covers)).containsExactly("07A1", "FF");
        assertThat(data).allMatch(erratum::covers);
    }

    @Test
    void aQuantityIsUnknownWhileItsCodeIsBarred() {
        DeviceSpec device = load("quantity = [{ name = 'Q', code = 'A', table = [5, 6, 7, 8], source = '1' }]");
        assertThat(device.quantities()).extracting(Quantity::name).containsExactly("Q", "line_rate", "frame_rate");
        Quantity quantity = device.quantities().get(0);
        double[] slots = device.resetValues();
        assertThat(quantity.formula().eval(slots)).isEqualTo(7);
        slots[quantity.code().slot()] = 3;
        assertThat(quantity.formula().eval(slots)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"rising, false, 0 1", "rising, true, 1", "falling, false, -1 0", "falling, true, -1"})
    void aMonotonicCurveIsALimitOnItsTaps(String slope, boolean strict, String legalSteps) {
        DeviceSpec device = load("[[curve]]; name = 'c'; id = 'c'; summary = 's'; source = '1'; reversed = 'LR'; "
                + "taps = [{ at = 0, value = '1 V' }, { at = 1, value = 'VDD' }]; "
                + "monotonic = '" + slope + "'; strict = " + strict);
        double[] slots = device.resetValues();
        List<String> legal = new ArrayList<>();
        for (int step = -1; step <= 1; step++) {
            slots[device.rails().get(0).symbol().slot()] = 1 + step;
            if (device.limits().get(0).value().holds(slots)) {
                legal.add(Integer.toString(step));
            }
        }
        assertThat(String.join(" ", legal)).isEqualTo(legalSteps);
        assertThat(device.curves().get(0).unit()).isEqualTo(Unit.VOLT);
        assertThat(device.curves().get(0).levels(slots))
                .as("while its direction is unknown")
                .containsExactly(Double.NaN, Double.NaN);
    }

    @Test
    void aPictureHasItsStagesInOrder() {
        Picture picture = load("""
                curve = [{ name = "c", source = "1", taps = [{ at = 0, value = 0 }, { at = 255, value = "A" }] }]
                [picture]
                width = 4
                height = "A"
                source = "1"
                polarity = { lines = 2, summary = "s", source = "1" }
                stage = [
                  { kind = "swap", summary = "s", source = "1" },
                  { kind = "depth", red = 5, green = 6, blue = 4, summary = "s", source = "1" },
                  { kind = "partial", first = 1, last = 2, summary = "s", source = "1" },
                  { kind = "matrix", green = { red = 7, offset = 9 }, summary = "s", source = "1" },
                  { kind = "pattern", colours = [{ grey = 3, red = 8 }], summary = "s", source = "1" },
                  { kind = "gamma", red = ["c"], green = ["c"], blue = ["c"], full = 1, summary = "s", source = "1" },
                  { kind = "crc", bits = 8, polynomial = 7, reflected = "X", summary = "s", source = "1" },
                ]
                """).picture();
        assertThat(picture.stages())
                .extracting(stage -> stage.action().arguments().toString())
                .containsExactly(
                        "[]",
                        "[5, 6, 4]",
                        "[1, 2]",
                        "[1, 0, 0, 7, 1, 0, 0, 0, 1, 0, 9, 0]",
                        "[8, 3, 3]",
                        "[0, A, 0, A, 0, A]",
                        "[8, 7, 0, 0, X, 0]");
        assertThat(List.of(picture.usualWidth(), picture.usualHeight())).containsExactly(320, 240);
        assertThat(picture.polarity().lines()).hasToString("2");
    }

    @Test
    void callsHaveGoalsAmongTheSettings() {
        Calls calls = load("""
                call = [
                  { name = "init", sets = { awake = 1 }, summary = "s", source = "1" },
                  { name = "mirror", sets = { Y = "y", X = "x" }, may_change = ["awake"], summary = "s", source = "1" },
                  { name = "shutdown", not_judged = "n", summary = "s", source = "1" },
                ]
                calls = { not_settings = ["A"], settings = [{ name = "awake", value = "LR", values = { 1 = "up" } }] }
                """).calls();
        assertThat(calls.settings())
                .extracting(Calls.Setting::label, Calls.Setting::meanings)
                .containsExactly(
                        tuple("X in 10h", Map.of()), tuple("Y in 10h", Map.of()), tuple("awake", Map.of(1, "up")));
        assertThat(calls.inputs()).extracting(Symbol::name).containsOnly("X", "Y", "LR");
        assertThat(calls.duties().values())
                .extracting(Calls.Duty::goals, Calls.Duty::about)
                .containsExactly(
                        tuple(List.of(new Calls.Goal(2, -1, 1)), Set.of(2)),
                        tuple(List.of(new Calls.Goal(1, 1, 0), new Calls.Goal(0, 0, 0)), Set.of(0, 1, 2)),
                        tuple(List.of(), Set.of()));
        assertThat(calls.rules())
                .extracting(rule -> rule.id().replace("demo.call.", ""))
                .containsExactly("init.effect", "mirror.effect", "mirror.side-effect", "shutdown.effect", "refused");
    }

    @Test
    void aDsiTableCitesASectionForEachRule() {
        String toml = "[dsi]; receives = [0x39, 5]; source = '5'; ";
        DsiSpec dsi = load(toml + "sends = [2]; error_register = 0x10; sources.error-report = '6'")
                .dsi();
        assertThat(dsi.receives()).isEqualTo(1L << 0x39 | 1L << 5);
        assertThat(List.of(dsi.errorRegister(), dsi.errorFlagRegister())).containsExactly(0x10, -1);
        assertThat(dsi.checks().get(DsiCheck.EOTP))
                .extracting(RuleSpec::summary, RuleSpec::severity, RuleSpec::source)
                .containsExactly("An End of Transmission packet has its fixed data", Severity.ERROR, "Demo v1, 5");
        assertThat(dsi.reportSource()).isEqualTo("Demo v1, 6");
        assertThat(load(toml).dsi().reportSource()).isEqualTo("5");
    }

    @Test
    void theHashCoversTheFilesAndTheProtocolThatTheyUse() throws Exception {
        for (String toml : List.of("", "[dsi]; receives = [5]; source = '5'")) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Demo.files("", toml).values().forEach(digest::update);
            digest.update(toml.isEmpty() ? new byte[0] : Files.readAllBytes(Path.of("protocols/dsi.toml")));
            assertThat(SpecHash.of(Demo.load(toml)))
                    .isEqualTo("sha256:" + HexFormat.of().formatHex(digest.digest()));
        }
    }
}
