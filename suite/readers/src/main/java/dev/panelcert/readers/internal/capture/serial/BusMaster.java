package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Recording;

/** Drives a bus as a host would, for tests and properties. It shares no code with the decoders that it is there to test. */
public final class BusMaster {
    public final Recording recording;
    private final String kind;
    private final long half;
    private boolean restsHigh;
    private boolean samplesLate;
    private boolean framePerWord;
    private int address = 0x3C;

    /** Times are in picoseconds. SPI has the channels CS, SCLK, SDA and perhaps DC; I2C has SCL and SDA. */
    public BusMaster(String kind, long cycle, double samplePeriod) {
        this.kind = kind;
        half = cycle / 2;
        recording = switch (kind) {
            case "i2c" -> new Recording(samplePeriod, "SCL", "SDA").set(3);
            case "spi8" -> new Recording(samplePeriod, "CS", "SCLK", "SDA", "DC").set(1);
            default -> new Recording(samplePeriod, "CS", "SCLK", "SDA").set(1);
        };
    }

    /** The SPI mode, 0 to 3. */
    public BusMaster mode(int mode) {
        restsHigh = mode >= 2;
        samplesLate = mode % 2 == 1;
        if (!kind.equals("i2c")) {
            recording.set("SCLK", restsHigh);
        }
        return this;
    }

    /** Whether chip select rises after each word of a command. */
    public BusMaster framePerWord(boolean each) {
        framePerWord = each;
        return this;
    }

    /** The I2C address of the transfers that follow. */
    public BusMaster address(int next) {
        address = next;
        return this;
    }

    /** Sends a write or a read, or lets a delay pass. */
    public BusMaster send(Event event) {
        if (event instanceof Event.Delay delay) {
            recording.pass(delay.picoseconds());
        } else if (event instanceof Event.Write write) {
            transfer(write.address(), write.data(), false);
        } else if (event instanceof Event.Read read) {
            transfer(read.address(), read.data(), true);
        } else {
            throw new IllegalArgumentException("a bus cannot carry " + event);
        }
        return this;
    }

    private void transfer(int register, Bytes data, boolean read) {
        if (kind.equals("i2c")) {
            start().octet(address << 1, true).octet(register, true);
            if (read) {
                start().octet(address << 1 | 1, true);
            }
            for (int i = 0; i < data.size(); i++) {
                octet(data.get(i), !read || i < data.size() - 1);
            }
            stop();
            return;
        }
        select().word(false, kind.equals("spi16") && read ? register | 0x80 : register);
        if (read && data.size() > 1 && !kind.equals("spi16")) {
            bits(0, 1);
        }
        for (int i = 0; i < data.size(); i++) {
            if (read) {
                bits(data.get(i), 8);
            } else if (framePerWord && !kind.equals("spi16")) {
                deselect().select().word(true, data.get(i));
            } else {
                word(true, data.get(i));
            }
        }
        deselect();
    }

    private void word(boolean isData, int value) {
        if (kind.equals("spi8")) {
            recording.set("DC", isData);
        }
        bits(isData ? value | 0x100 : value, kind.equals("spi9") ? 9 : 8);
    }

    public BusMaster select() {
        recording.pass(10 * half).set("CS", false).pass(half);
        return this;
    }

    public BusMaster deselect() {
        recording.pass(half).set("CS", true).pass(2 * half);
        return this;
    }

    /** Clocks the lowest bits of a value out on SPI. */
    public BusMaster bits(int value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            boolean launch = restsHigh != samplesLate;
            recording.set("SCLK", launch).set("SDA", (value >> bit & 1) != 0).pass(half);
            recording.set("SCLK", !launch).pass(half).set("SCLK", (samplesLate && bit > 0) ? launch : restsHigh);
        }
        return this;
    }

    /** A start, or a repeated one. */
    public BusMaster start() {
        recording.pass(half / 2).set("SDA", true).pass(half - half / 2).set("SCL", true);
        recording.pass(half).set("SDA", false).pass(half).set("SCL", false);
        return this;
    }

    /** A byte on I2C, and the answer to it. */
    public BusMaster octet(int value, boolean acknowledged) {
        for (int bit = 7; bit >= -1; bit--) {
            recording.pass(half / 2).set("SDA", bit < 0 ? !acknowledged : (value >> bit & 1) != 0);
            recording.pass(half - half / 2).set("SCL", true).pass(half).set("SCL", false);
        }
        return this;
    }

    public BusMaster stop() {
        recording.pass(half / 2).set("SDA", false).pass(half - half / 2).set("SCL", true);
        recording.pass(half).set("SDA", true).pass(2 * half);
        return this;
    }
}
