package dev.panelcert.spec.internal.dsi;

/**
 * A CRC-16 that takes each byte LSB first. It works on 16 bytes a step, whose table look-ups do not wait for each
 * other, since every pixel of a stream goes through it. The JDK has only 32-bit CRCs.
 */
public final class Checksum {
    private static final int STEP = 16;

    /** Entry {@code 256 * n + b} is what byte b adds to the CRC when n more bytes follow it. */
    private final char[] table = new char[STEP << 8];

    private final int start;

    Checksum(int polynomial, int start) {
        this.start = start;
        for (int value = 0; value < 0x100; value++) {
            int crc = value;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc >> 1) ^ ((crc & 1) * polynomial);
            }
            table[value] = (char) crc;
        }
        for (int entry = 0x100; entry < table.length; entry++) {
            int crc = table[entry - 0x100];
            table[entry] = (char) ((crc >> 8) ^ table[crc & 0xFF]);
        }
    }

    /** The checksum of the bytes from {@code from} up to, and without, {@code to}. */
    public int of(byte[] bytes, int from, int to) {
        char[] t = table;
        int crc = start;
        int at = from;
        for (; at <= to - STEP; at += STEP) {
            int later = t[0xD00 + (bytes[at + 2] & 0xFF)]
                    ^ t[0xC00 + (bytes[at + 3] & 0xFF)]
                    ^ t[0xB00 + (bytes[at + 4] & 0xFF)]
                    ^ t[0xA00 + (bytes[at + 5] & 0xFF)]
                    ^ t[0x900 + (bytes[at + 6] & 0xFF)]
                    ^ t[0x800 + (bytes[at + 7] & 0xFF)]
                    ^ t[0x700 + (bytes[at + 8] & 0xFF)]
                    ^ t[0x600 + (bytes[at + 9] & 0xFF)]
                    ^ t[0x500 + (bytes[at + 10] & 0xFF)]
                    ^ t[0x400 + (bytes[at + 11] & 0xFF)]
                    ^ t[0x300 + (bytes[at + 12] & 0xFF)]
                    ^ t[0x200 + (bytes[at + 13] & 0xFF)]
                    ^ t[0x100 + (bytes[at + 14] & 0xFF)]
                    ^ t[bytes[at + 15] & 0xFF];
            crc = later ^ t[0xF00 + ((bytes[at] ^ crc) & 0xFF)] ^ t[0xE00 + ((bytes[at + 1] ^ (crc >> 8)) & 0xFF)];
        }
        for (; at < to; at++) {
            crc = (crc >> 8) ^ t[(bytes[at] ^ crc) & 0xFF];
        }
        return crc;
    }
}
