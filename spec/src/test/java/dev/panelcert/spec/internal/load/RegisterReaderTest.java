package dev.panelcert.spec.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Image;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.Trigger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegisterReaderTest {
    private final DeviceSpec device = Demo.load("""
            state = [{ name = "sleep", reset = 1, source = "1" }]
            interface = { page = "PAGE", unnamed_bits = "reserved", short_write = "kept", latch = "1 ms", source = "1" }
            [[register]]
            name = "CTL"
            address = 0x0F
            parameters = 3
            reset = "?? 2? 03"
            fixed = "10xxxxxx x-xxxxxx xxxxxxxx"
            source = "2"
            fields = [
              { name = "PAGE", bits = "2:1", reset = 2, allowed = "1..2", values = { "1..2" = "used" } },
              { name = "BUSY", bits = "0", value = "sleep == 0" },
              { name = "LOST", parameter = 2, bits = "4:3" },
              { name = "ID", parameter = 3, bits = "7:1", access = "r" },
            ]
            [[register]]
            name = "NAP"
            page = 0
            address = 0x10
            access = "w"
            parameters = 0
            sets = { sleep = 1 }
            source = "3"
            [[register]]
            name = "SEEN"
            page = 2
            address = 0x10
            access = "r"
            reset = 0x5A
            resets = true
            source = "4"
            """);
    private final RegisterMap map = device.map();

    @Test
    void eachByteHasItsMasks() {
        assertThat(map.registers().get(0).parameters())
                .extracting(p -> "reset %02X of %02X, fixed %02X of %02X, reserved %02X, writable %02X"
                        .formatted(p.reset(), p.known(), p.fixed(), p.fixedMask(), p.reserved(), p.writable()))
                .containsExactly(
                        "reset 84 of C6, fixed 80 of C0, reserved 00, writable 06",
                        "reset 20 of F0, fixed 00 of 00, reserved 80, writable 18",
                        "reset 03 of FF, fixed 00 of 00, reserved 00, writable 00");
        assertThat(map.registers().get(2).parameters().get(0).reset()).isEqualTo(0x5A);
    }

    @Test
    void aFieldKnowsItsBitsAndCodes() {
        List<Field> fields = map.registers().get(0).fields();
        assertThat(fields)
                .extracting(Field::parameter, Field::width, Field::readOnly, f -> f.extract(0x0C), f -> f.allows(3))
                .containsExactly(
                        tuple(0, 2, false, 2, false),
                        tuple(0, 1, true, 0, true),
                        tuple(1, 2, false, 1, true),
                        tuple(2, 7, true, 6, true));
        assertThat(fields.get(0).values()).containsExactly(entry(1, "used"), entry(2, "used"));
        assertThat(fields.get(1).value()).hasToString("sleep == 0");
    }

    @Test
    void aFieldResetsToAValueOnlyIfAllItsBitsAreGiven() {
        double[] slots = device.resetValues();
        assertThat(Arrays.copyOfRange(slots, Signal.values().length, slots.length))
                .containsExactly(1, 2, Double.NaN, 1);
    }

    @Test
    void anAddressIsFoundOnItsPage() {
        assertThat(map.find(-1, 0x0F).label()).isEqualTo("CTL (0Fh)");
        assertThat(map.find(0, 0x10).label()).isEqualTo("NAP (10h)");
        assertThat(map.find(2, 0x10).name()).isEqualTo("SEEN");
        assertThat(map.find(1, 0x10)).isNull();
        assertThat(IntStream.rangeClosed(-1, 3).filter(map::hasPage)).containsExactly(0, 2);
        assertThat(map.registers())
                .extracting(Register::offset, Register::readable, Register::writable)
                .containsExactly(tuple(0, true, true), tuple(3, false, true), tuple(3, true, false));
        assertThat(map.size()).isEqualTo(4);
        assertThat(Demo.load("").map().size()).isZero();
    }

    @Test
    void setsAndResetsAreEffectsOfAWrite() {
        assertThat(device.effects())
                .extracting(Effect::on, effect -> effect.sets().size(), Effect::resets)
                .containsExactly(
                        tuple(new Trigger.Traffic(true, false, List.of(new Trigger.Target(0, 0x10))), 1, false),
                        tuple(new Trigger.Traffic(true, false, List.of(new Trigger.Target(2, 0x10))), 0, true));
    }

    @Test
    void inABurstEachAddressHoldsOneByte() {
        assertThatThrownBy(() -> Demo.load("interface = { style = 'burst', source = '1' }; "
                        + "register = [{ name = 'R', address = 1, parameters = 2, source = '1' }]"))
                .hasMessageContaining("each address holds one byte");
    }

    @Test
    void anImageListsItsBytes() {
        String toml = """
                register = [{ for.i = "1..3", name = "R{i}", address = "{i}", source = "1" }]
                [image]
                name = "ROM"
                size = 5
                fixed = [{ at = 4, value = 0x52 }]
                runs = [{ at = 1, length = 2, address = 2 }]
                not_judged = [{ at = 0, reason = "a" }, { at = 3, reason = "b" }]
                hold = { address = 1, during = 0x55, after = 0 }
                source = "8"
                """;
        assertThat(Demo.load(toml).image())
                .isEqualTo(new Image(
                        "ROM",
                        5,
                        List.of(new Image.Fixed(4, 0x52)),
                        List.of(new Image.Run(1, 2, -1, 2)),
                        new Image.Hold(-1, 1, 0x55, 0),
                        List.of(new Image.Unjudged(0, 1, "a"), new Image.Unjudged(3, 1, "b")),
                        "",
                        "8"));
        assertThatThrownBy(() -> Demo.load(toml.replace("hold = {", "hold = { page = 0,")))
                .hasMessageContaining("names no `page` field");
    }
}
