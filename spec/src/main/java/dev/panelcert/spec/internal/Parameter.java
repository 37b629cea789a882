package dev.panelcert.spec.internal;

import java.util.List;

/**
 * One byte of a register. All but {@code reset} and {@code fixed} are bit masks.
 *
 * @param known the bits of {@code reset} that the datasheet gives
 * @param fixed the value of the bits in {@code fixedMask}
 * @param reserved the unnamed bits that must stay 0
 * @param writable the bits of the fields that a write sets
 */
public record Parameter(
        int reset, int known, int fixedMask, int fixed, int reserved, int writable, List<Field> fields) {}
