package dev.panelcert.readers.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.VideoMode;
import dev.panelcert.spec.BadInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
    private static final String EVERY_KIND = """
            strap IM 1001
            bus i2c 400kHz addr=3C
            bus dsi lanes=2 rate=500Mbps
            power VGL -5.2V
            pin reset 0
            delay 4.999ms
            write F0 55 AA
            read 0A
            dsi lp 05 11 00 36
            mode pclk=16.5MHz hactive=480 sync=hv-de edge=rising bpp=18
            video off
            @1.25s write 29
            unknown write 3A  # set at run time
            unknown delay  # a variable
            """;

    private static final List<Event> EVENTS = List.of(
            new Event.Strap("IM", 9),
            new Event.Bus("i2c", Map.of("clock", 400e3, "addr", 60.0)),
            new Event.Bus("dsi", Map.of("lanes", 2.0, "rate", 500e6)),
            new Event.Power("VGL", -5.2),
            new Event.Pin("reset", false),
            new Event.Delay(4_999_000_000L),
            new Event.Write(0xF0, Bytes.of(0x55, 0xAA)),
            new Event.Read(0x0A, Bytes.NONE),
            new Event.Dsi(Event.Dsi.Link.LP, Bytes.of(0x05, 0x11, 0x00, 0x36)),
            new Event.Mode(new VideoMode(Map.of(
                    VideoMode.Key.PCLK,
                    16.5e6,
                    VideoMode.Key.HACTIVE,
                    480.0,
                    VideoMode.Key.SYNC,
                    2.0,
                    VideoMode.Key.EDGE,
                    1.0,
                    VideoMode.Key.BPP,
                    18.0))),
            new Event.Video(false),
            new Event.At(1_250_000_000_000L),
            new Event.Write(0x29, Bytes.NONE),
            new Event.UnknownWrite(0x3A, "set at run time"),
            new Event.UnknownDelay("a variable"));

    @Test
    void readsEveryKindOfEvent() {
        assertThat(TraceReader.events(EVERY_KIND)).isEqualTo(EVENTS);
    }

    @Test
    void writesEveryKindOfEvent() {
        StringBuilder text = new StringBuilder();
        TraceWriter writer = new TraceWriter(text::append);
        EVENTS.forEach(event -> writer.accept(event, 0));
        writer.finish();
        assertThat(text).hasToString(EVERY_KIND);
    }

    @Test
    void aListIsWrittenOneEventALine() {
        assertThat(TraceWriter.text(EVENTS)).hasLineCount(EVENTS.size());
        assertThat(TraceReader.events(TraceWriter.text(EVENTS))).isEqualTo(EVENTS);
    }

    @Test
    void aReasonCannotAddAnEvent() {
        assertThat(TraceReader.events(TraceWriter.text(List.of(new Event.UnknownDelay("x\rwrite 11\nwrite 29")))))
                .containsExactly(new Event.UnknownDelay("x write 11 write 29"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WRITE 0xf0 0X5 aa#x                | write F0 05 AA
            Delay 10 us                        | delay 10us
            DELAY 120MS                        | delay 120ms
            delay 0.5s                         | delay 500ms
            delay 10µs                         | delay 10us
            delay 0.30000000000000004s         | delay 300ms
            delay 1ps                          | delay 0.001ns
            @ 2 ms                             | @2ms
            power VCI 2800 mV                  | power VCI 2.8V
            power VCI +2.8v                    | power VCI 2.8V
            BUS SPI9 10mhz                     | bus spi9 10MHz
            bus i2c ADDR = 0x3c 400 kHz        | bus i2c 400kHz addr=3C
            bus dsi rate=1Gbps                 | bus dsi rate=1000Mbps
            bus spi8                           | bus spi8
            MODE vbp=2 PCLK=16 MHz Sync=HV     | mode pclk=16MHz vbp=2 sync=hv
            """)
    void spellingsOfOneEvent(String typed, String plain) {
        assertThat(TraceWriter.text(TraceReader.events(typed))).isEqualTo(plain + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            wirte 11                  | unknown keyword 'wirte'; did you mean write?
            sleep 5ms                 | use one of write, read, delay
            write                     | expected a command or register address
            write 1G                  | '1G' is not a byte
            write 11 100              | one or two hex digits
            write 11, 22              | not commas
            write 11 // wake          | comments start with #
            delay 120                 | '120' has no unit
            delay 5V                  | '5V' has the wrong unit
            delay 1,5ms               | cannot read '1,5ms'
            delay -1ms                | cannot be negative
            delay 99999999999s        | 106 days
            delay 9223372s            | 106 days
            delay 5ms write 11        | unexpected 'write'
            @0.5s write 11            | time runs backwards
            @2 write 11               | '2' has no unit
            power 2.8V                | expected a rail's name
            pin reset high            | use one of 0, 1
            strap IM 9                | is not binary
            bus spi 1MHz              | unknown bus 'spi'
            bus spi9 0Hz              | above 0
            bus spi9 1MHz addr=3C     | unknown spi9 setting 'addr'
            bus i2c addr=B8           | B8 is 5C
            dsi lp                    | whole packets
            mode                      | at least one value
            mode hactve=480           | did you mean hactive?
            mode hfp=1 hfp=2          | given twice
            mode hfp=1.5              | whole decimal number
            mode hfp=99999999999      | too large
            mode pclk=16              | has no unit
            mode bpp=17               | use one of 16, 18, 24
            video                     | use one of on, off
            """)
    void aMistypedLineIsNamedWithItsCause(String typed, String cause) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> TraceReader.events("delay 1s\n\n" + typed))
                .withMessageContaining(cause)
                .extracting(BadInputException::line)
                .isEqualTo(3);
    }

    @Test
    void aLineMayHoldACapturesLongestTransferButIsNotEndless() {
        assertThat(TraceReader.events("@1s write 2C" + " 00".repeat(4 << 20) + "\nwrite 11"))
                .hasSize(3);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> TraceReader.events("dsi hs" + " 00".repeat(5 << 20)))
                .withMessageContaining("longer than");
    }
}
