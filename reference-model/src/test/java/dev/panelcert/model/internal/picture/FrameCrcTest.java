package dev.panelcert.model.internal.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FrameCrcTest {
    /** "123456789", the message that catalogues of CRCs give check values for. */
    private final Frame digits = new Frame(3, 1, (x, y) -> 0x313233 + 0x030303 * x);

    @Test
    void givesTheCataloguedCheckValues() {
        assertEquals(0xCDE703, new FrameCrc(24, 0x864CFB, false, false, false, false).of(digits), "CRC-24/LTE-A");
        assertEquals(0x31C3, new FrameCrc(16, 0x1021, false, false, false, false).of(digits), "CRC-16/XMODEM");
        assertEquals(0x29B1, new FrameCrc(16, 0x1021, true, false, false, false).of(digits), "CRC-16/IBM-3740");
        assertEquals(0xF4, new FrameCrc(8, 0x07, false, false, false, false).of(digits), "CRC-8/SMBUS");
        assertEquals(0x0376E6E7, new FrameCrc(32, 0x04C11DB7, true, false, false, false).of(digits), "CRC-32/MPEG-2");
    }

    @Test
    void agreesWithAShiftRegisterInEverySetting() {
        Random random = new Random(1);
        Frame frame = new Frame(7, 5, (x, y) -> random.nextInt());
        for (int[] kind : new int[][] {{24, 0x864CFB}, {16, 0x1021}, {8, 0x07}}) {
            for (int i = 0; i < 16; i++) {
                FrameCrc crc = new FrameCrc(kind[0], kind[1], (i & 1) > 0, (i & 2) > 0, (i & 4) > 0, (i & 8) > 0);
                assertEquals(bitwise(crc, frame), crc.of(frame), crc.toString());
            }
        }
    }

    private static long bitwise(FrameCrc crc, Frame frame) {
        long mask = (1L << crc.bits()) - 1;
        long sum = crc.seedOnes() ? mask : 0;
        for (int i = 0; i < frame.width() * frame.height(); i++) {
            int pixel = frame.at(i % frame.width(), i / frame.width());
            for (int low : crc.blueFirst() ? new int[] {0, 8, 16} : new int[] {16, 8, 0}) {
                for (int bit = 0; bit < 8; bit++) {
                    long in = pixel >> (low + (crc.reflected() ? bit : 7 - bit));
                    boolean feedback = ((in ^ (sum >> (crc.bits() - 1))) & 1) == 1;
                    sum = ((sum << 1) & mask) ^ (feedback ? crc.polynomial() : 0);
                }
            }
        }
        long turned = 0;
        for (int shift = 0; shift < crc.bits(); shift += 8) {
            turned = (turned << 8) | ((sum >> shift) & 0xFF);
        }
        return crc.lowByteFirst() ? turned : sum;
    }
}
