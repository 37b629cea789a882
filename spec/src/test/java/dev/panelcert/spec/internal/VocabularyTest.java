package dev.panelcert.spec.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small types that the model's verdicts rest on. */
class VocabularyTest {
    @ParameterizedTest
    @CsvSource({"MIN, 4", "MAX, 6", "ABOVE, 4 5", "BELOW, 5 6", "EQUALS, 4 6"})
    void aBoundOfFiveExcludes(Limit.Side side, String excluded) {
        Limit.Bound bound = new Limit.Bound(side, Formula.UNKNOWN, false);
        assertThat(Stream.of("4", "5", "6", "NaN").filter(value -> bound.excludes(Double.parseDouble(value), 5)))
                .containsExactly(excluded.split(" ", -1));
    }

    @Test
    void trafficMatchesItsDirectionPageAndAddress() {
        Trigger.Traffic writes =
                new Trigger.Traffic(true, false, List.of(new Trigger.Target(0, 1), new Trigger.Target(-1, 2)));
        assertThat(writes.matches(true, 0, 1)).isTrue();
        assertThat(writes.matches(true, 7, 2)).isTrue();
        assertThat(writes.matches(true, 7, 1)).isFalse();
        assertThat(writes.matches(false, 0, 1)).isFalse();
        assertThat(new Trigger.Traffic(false, true, List.of()).matches(false, 0, 9))
                .isTrue();
    }

    @Test
    void aMeasurandIsATimeButForCountsAndShares() {
        assertThat(Stream.of("spi.cs.setup", "rsds.start.clocks", "rsds.latch.count", "video.duty"))
                .extracting(name -> Measurand.named(name).unit())
                .containsExactly(Unit.SECOND, Unit.NONE, Unit.NONE, Unit.NONE);
    }

    @Test
    void namesLeadToTheirThing() {
        assertThat(Verb.named("mirror").arguments()).containsExactly("x", "y");
        assertThat(Verb.named("fly")).isNull();
        assertThat(Signal.named("bus.rate").symbol().unit()).isEqualTo(Unit.BIT_RATE);
        assertThat(Signal.named("bus.can")).isNull();
        assertThat(Signal.HFP.symbol()).isNotEqualTo(Signal.HBP.symbol());
        assertThat(new BadInputException(7, "bad").line()).isEqualTo(7);
    }

    @Test
    void escapeCommandsAreFoundByCodeAndName() {
        assertThat(Dphy.TABLES.command(0b01100010).name()).isEqualTo(Dphy.RESET);
        assertThat(Dphy.pattern(Dphy.TABLES.command(Dphy.ULTRA_LOW_POWER).code()))
                .isEqualTo("00011110");
        assertThat(Dphy.TABLES.command(0x55)).isEqualTo(new Dphy.Command("", 0x55, "not defined"));
        assertThat(Dphy.TABLES.shortest()).isEqualTo(50_000);
    }
}
