package dev.panelcert.spec.internal.dsi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables are read anew for each test, since {@link Protocol#dsi} reads them only once. */
class ProtocolTest {
    private final Protocol protocol = ProtocolReader.bundled();

    @Test
    void oneWrongBitOfAHeaderIsFoundAndTwoAreDetected() {
        Ecc ecc = protocol.ecc();
        int header = 0x36_00_11_05;
        assertThat(ecc.syndrome(header)).isZero();
        for (int bit = 0; bit < 32; bit++) {
            assertThat(ecc.flippedBit(ecc.syndrome(header ^ 1 << bit))).isEqualTo(bit);
            assertThat(ecc.flippedBit(ecc.syndrome(header ^ Integer.rotateLeft(3, bit))))
                    .isEqualTo(-1);
        }
    }

    @Test
    void theChecksumAgreesWithAShiftRegisterAtEveryLength() {
        byte[] bytes = new byte[60];
        new Random(1).nextBytes(bytes);
        int crc = 0xFFFF;
        for (int to = 3; to < bytes.length; to++) {
            assertThat(protocol.checksum().of(bytes, 3, to)).isEqualTo(crc);
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >> 1) ^ (((crc ^ bytes[to] >> bit) & 1) == 0 ? 0 : 0x8408);
            }
        }
    }

    @Test
    void aTypeThatIsNotListedIsLongIfItEndsAsTheLongOnesDo() {
        assertThat(protocol.host()).hasSize(64);
        assertThat(Stream.of(0x03, 0x05, 0x39, 0x07, 0x2C).map(protocol.host()::get))
                .extracting(DataType::label, DataType::isLong)
                .containsExactly(
                        tuple("Generic Short Write (03h)", false),
                        tuple("DCS Write, No Parameter (05h)", false),
                        tuple("DCS Write Long (39h)", true),
                        tuple("data type 07h", false),
                        tuple("data type 2Ch", true));
    }

    @Test
    void theErrorReportHasABitForEachFault() {
        assertThat(protocol.mask(Protocol.Fault.SIGNALLING)).isEqualTo(0xFF);
        assertThat(protocol.mask(Protocol.Fault.CHECKSUM)).isEqualTo(1 << 10);
        assertThat(protocol.describe(0)).isEqualTo("no error");
        assertThat(protocol.describe(0x8001)).isEqualTo("SoT error (bit 0), protocol violation (bit 15)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P5 = [10,      | P5 = [         | the equations give the syndromes
            start = 0xFFFF | start = 0      | the polynomial gives the checksum
            format = 1     | formal = 1     | unknown key `formal`
            code = 0x1A    | code = 0x40    | from 0 to 63
            """)
    void aSlipInTheTablesIsCaught(String good, String bad, String cause) throws IOException {
        byte[] toml = Files.readString(Path.of("protocols/dsi.toml"))
                .replace(good, bad)
                .getBytes(UTF_8);
        assertThatThrownBy(() -> ProtocolReader.read(toml)).hasMessageContaining(cause);
    }
}
