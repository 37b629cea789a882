package dev.panelcert.spec.internal;

import java.util.List;

/**
 * A bus that the chip has.
 *
 * @param address its 7-bit address on I2C, or -1
 * @param edge on SPI, the clock edge on which it samples
 * @param escapes on DSI, the names of the D-PHY escape commands that it has
 */
public record BusSpec(String kind, int address, Edge edge, List<String> escapes, String summary, String source) {
    /** A sampling edge. It is unknown where a strap selects it, or the datasheet does not say. */
    public enum Edge {
        RISING,
        FALLING,
        UNKNOWN
    }

    /** The escape commands of whichever of the buses has any. */
    public static List<String> escapes(List<BusSpec> buses) {
        return buses.stream().flatMap(bus -> bus.escapes().stream()).toList();
    }
}
