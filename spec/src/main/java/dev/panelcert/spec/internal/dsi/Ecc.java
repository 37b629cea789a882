package dev.panelcert.spec.internal.dsi;

import java.util.Arrays;
import java.util.List;

/** The Hamming code of a packet header. Bits 0 to 23 of a header are its data, and bits 24 to 31 the code. */
public final class Ecc {
    public static final int DATA_BITS = 24;

    /** The code is linear, so that of a header is the XOR of one entry for each of its three bytes. */
    private final int[] ofByte = new int[3 << 8];

    private final int[] bitOfSyndrome = new int[1 << 8];

    /** Takes, for each bit of the code, the mask of the data bits whose parity it is. */
    Ecc(List<Integer> equations) {
        for (int entry = 0; entry < ofByte.length; entry++) {
            int data = (entry & 0xFF) << (8 * (entry >> 8));
            for (int bit = 0; bit < equations.size(); bit++) {
                ofByte[entry] |= (Integer.bitCount(data & equations.get(bit)) & 1) << bit;
            }
        }
        Arrays.fill(bitOfSyndrome, -1);
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            bitOfSyndrome[syndrome(1 << bit)] = bit;
        }
    }

    /** The code of a header's data bits. */
    public int of(int header) {
        return ofByte[header & 0xFF] ^ ofByte[0x100 | (header >> 8 & 0xFF)] ^ ofByte[0x200 | (header >> 16 & 0xFF)];
    }

    /** 0 for a header that agrees with its code. */
    public int syndrome(int header) {
        return of(header) ^ (header >>> DATA_BITS);
    }

    /** The one bit whose flip gives this syndrome, or -1 if it takes several. */
    public int flippedBit(int syndrome) {
        return bitOfSyndrome[syndrome];
    }
}
