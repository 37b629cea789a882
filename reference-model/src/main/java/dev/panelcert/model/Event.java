package dev.panelcert.model;

import java.util.Map;

/**
 * One thing that a host does to a display chip. Each is one line of a trace. Only {@link Delay} and {@link At} advance
 * time. Do not implement it. Later releases may add kinds, and constants to their enums.
 */
public interface Event {
    /** Time passes. */
    record Delay(long picoseconds) implements Event {}

    /** The clock is set to an absolute time, which may not lie in the past. */
    record At(long picoseconds) implements Event {}

    /** A pin is tied on the board, or a group of pins to a binary number. */
    record Strap(String name, int value) implements Event {}

    /** A pin goes to an electrical level. {@code reset} names the reset pin of any chip. */
    record Pin(String name, boolean high) implements Event {}

    /** A supply or reference input goes to a level; 0 V is off. */
    record Power(String rail, double volts) implements Event {}

    /**
     * The bus that later traffic travels on.
     *
     * @param kind {@code spi8}, {@code spi9}, {@code spi16}, {@code i2c}, {@code dsi} or {@code rsds}
     * @param settings those that are known of {@code clock} (Hz), {@code addr}, {@code lanes} and {@code rate} (bit/s)
     */
    record Bus(String kind, Map<String, Double> settings) implements Event {
        /** Copies the settings. */
        public Bus {
            settings = Map.copyOf(settings);
        }
    }

    /** One frame on the bus: a command or register address, then its data. */
    record Write(int address, Bytes data) implements Event {}

    /** A read, with the bytes that came back, or none if they are not known. */
    record Read(int address, Bytes data) implements Event {}

    /** One DSI transmission: whole packets, with ECC and checksum. */
    record Dsi(Link link, Bytes packets) implements Event {
        /** Who sends, and how. */
        public enum Link {
            /** The host, in low-power mode. */
            LP,
            /** The host, in high-speed mode. */
            HS,
            /** The device's answer. */
            RX
        }
    }

    /**
     * A D-PHY escape command that carries no data, such as a remote reset.
     *
     * @param command its 8 bits, with the first that is sent as the highest
     */
    record Escape(int command) implements Event {}

    /**
     * Something else on a D-PHY data lane.
     *
     * @param detail what was seen, in words, or nothing
     */
    record Lane(Action action, String detail) implements Event {
        /** What the lane did. */
        public enum Action {
            /** It went to high speed, where its bits cannot be seen. */
            BURST,
            /** The other side took it over. */
            TURNAROUND,
            /** Its line states made no defined sequence. */
            BROKEN,
            /** The capture began or ended inside a transmission. */
            CUT
        }
    }

    /**
     * The video signal starts, or changes.
     *
     * @param lines where each value stands, for a mode that a file spreads over several lines
     */
    record Mode(VideoMode mode, Map<VideoMode.Key, Integer> lines) implements Event {
        /** Copies the lines. */
        public Mode {
            lines = Map.copyOf(lines);
        }

        /** A mode on one line. */
        public Mode(VideoMode mode) {
            this(mode, Map.of());
        }
    }

    /** The video signal and its clock stop, or start again in the last mode. */
    record Video(boolean on) implements Event {}

    /**
     * A write that the input does not spell out. What it may have set is no longer judged.
     *
     * @param address the address, or -1 if that is unknown too
     */
    record UnknownWrite(int address, String reason) implements Event {}

    /**
     * A time on the wire, in seconds, or a count of clocks, which a capture shows to lie from {@code low} to
     * {@code high}.
     *
     * @param name what was measured, such as {@code spi.setup}
     */
    record Measure(String name, double low, double high) implements Event {}

    /** A wait whose length the input does not give. Waits that span it are not judged. */
    record UnknownDelay(String reason) implements Event {}
}
