package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.readers.internal.capture.Wiring;

/** Looks for the chip's address on an I2C bus, and at how the capture starts. */
final class I2cSurvey implements Wiring.Peek {
    private final long scl;
    private final long sda;
    private final int address;
    private boolean begun;
    private long before;
    private int bits = -1;
    private int word;
    private boolean inFirst;
    private int firstAddress = -1;
    /** Whether the chip's own address is on the bus. */
    boolean addressed;
    /** Whether the first sample is a start, with whole bytes for the chip after it. */
    boolean opensAtOnce;

    /** {@code address} is the chip's, or -1. */
    I2cSurvey(long scl, long sda, int address) {
        this.scl = scl;
        this.sda = sda;
        this.address = address;
    }

    @Override
    public boolean levels(long time, long levels) {
        long moved = begun ? levels ^ before : 0;
        boolean clock = (levels & scl) != 0;
        boolean data = (levels & sda) != 0;
        if (!begun && clock && !data) {
            inFirst = true;
            bits = 0;
        }
        begun = true;
        before = levels;
        if ((moved & scl) != 0 && clock && bits >= 0) {
            word = word << 1 | (data ? 1 : 0);
            if (++bits == 7) {
                firstAddress = inFirst ? word & 0x7F : firstAddress;
                addressed |= !inFirst && (word & 0x7F) == address;
            }
        } else if ((moved & (scl | sda)) == sda && clock) {
            if (inFirst && bits > 1 && bits % 9 == 1 && (address < 0 || firstAddress == address)) {
                opensAtOnce = true;
                addressed = address >= 0;
            }
            inFirst = false;
            bits = data ? -1 : 0;
        }
        return inFirst || (address >= 0 && !addressed);
    }
}
