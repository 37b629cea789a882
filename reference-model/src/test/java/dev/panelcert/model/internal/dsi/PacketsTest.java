package dev.panelcert.model.internal.dsi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelcert.model.Bytes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The codes of these packets are worked out apart from the model, by the equations of the shared tables. */
class PacketsTest {
    @Test
    void eachPacketIsTheShortestThatHoldsItsBytes() {
        assertThat(List.of(
                        Packets.write(0x11, Bytes.NONE),
                        Packets.write(0x3A, Bytes.of(0x70)),
                        Packets.longPacket(0x39, Bytes.of(0x01)),
                        Packets.read(0x04),
                        Packets.returnSize(3),
                        Packets.eotp(),
                        Packets.frameStart(),
                        Packets.response(Bytes.of(0x00, 0x95, 0x04)),
                        Packets.errorReport(0x100)))
                .extracting(Bytes::toString)
                .containsExactly(
                        "05 11 00 36",
                        "15 3A 70 28",
                        "39 01 00 15 01 0E 1E",
                        "06 04 00 25",
                        "37 03 00 01",
                        "08 0F 0F 01",
                        "01 00 00 07",
                        "1C 03 00 16 00 95 04 F2 18",
                        "02 00 01 3A");
    }

    @Test
    void aPacketIsReadWhereItLies() {
        Bytes payload = Bytes.of(IntStream.range(0, 0x102).map(i -> i & 0xFF).toArray());
        byte[] buffer = Packets.join(Bytes.of(9), Packets.onChannel(3, Packets.longPacket(0x39, payload)))
                .toArray();
        Packet packet = new Packet().at(buffer, 1, false);
        assertThat(List.of(packet.channel(), packet.size(), packet.get(0xFF), packet.properEcc()))
                .containsExactly(3, buffer.length - 1, 0xFF, buffer[4] & 0xFF);
        assertThat(packet.headerBytes()).isEqualTo(Packets.shortPacket(0xF9, 0x102));
        assertThat(PacketWords.describe(packet))
                .isEqualTo("packet DCS Write Long (39h): 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F ..."
                        + " (258 bytes); channel 3, ECC good, checksum good");
        assertThat(PacketWords.lanes(Bytes.of(new int[16]), 1)).containsExactly("lane 0:" + " 00".repeat(16));
    }

    @Test
    void lanesTakeOneByteEachInTurn() {
        Bytes transmission = Bytes.of(1, 2, 3, 4, 5, 6, 7);
        List<Bytes> lanes = List.of(Bytes.of(1, 4, 7), Bytes.of(2, 5), Bytes.of(3, 6));
        assertThat(Lanes.split(transmission, 3)).isEqualTo(lanes);
        assertThat(Lanes.merge(lanes)).isEqualTo(transmission);
        assertThatThrownBy(() -> Lanes.merge(List.of(Bytes.of(1), Bytes.of(2, 3))))
                .hasMessage("lane 0 has 1 of 3 bytes, not 2");
    }
}
