package dev.panelcert.model.internal.picture;

/**
 * A CRC over a frame's pixels, row by row, that shifts towards its top bit and has no final XOR. The JDK has only two
 * fixed 32-bit CRCs.
 *
 * @param bits 8, 16, 24 or 32
 * @param polynomial without its top term
 * @param reflected whether each byte goes in lowest bit first
 * @param lowByteFirst whether the bytes of the result are in reverse order
 */
record FrameCrc(
        int bits, long polynomial, boolean seedOnes, boolean blueFirst, boolean reflected, boolean lowByteFirst) {

    long of(Frame frame) {
        // The sum is kept in the top bits of an int, so that one table serves every width.
        int unused = Integer.SIZE - bits;
        int[] table = new int[256];
        for (int i = 0; i < table.length; i++) {
            int rest = i << 24;
            for (int bit = 0; bit < 8; bit++) {
                rest = rest < 0 ? (rest << 1) ^ (int) (polynomial << unused) : rest << 1;
            }
            table[i] = rest;
        }
        int sum = seedOnes ? -1 << unused : 0;
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                for (int i = 0; i < 3; i++) {
                    int level = Frame.level(frame.at(x, y), blueFirst ? 2 - i : i);
                    sum = (sum << 8) ^ table[(sum >>> 24) ^ (reflected ? Integer.reverse(level) >>> 24 : level)];
                }
            }
        }
        return Integer.toUnsignedLong(lowByteFirst ? Integer.reverseBytes(sum) : sum >>> unused);
    }

    /** The settings in words. */
    String describe() {
        return "polynomial " + hex(polynomial) + ", seed " + hex(seedOnes ? (1L << bits) - 1 : 0) + ", input "
                + (blueFirst ? "BGR" : "RGB") + (reflected ? " with each byte reversed" : "") + ", result "
                + (lowByteFirst ? "low" : "high") + " byte first";
    }

    String hex(long value) {
        return String.format("%0" + bits / 4 + "Xh", value);
    }
}
