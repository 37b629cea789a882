package dev.panelcert.spec.internal;

/**
 * A bus that the chip has.
 *
 * @param address its 7-bit address on I2C, or -1
 */
public record BusSpec(String kind, int address, String summary, String source) {}
