package dev.panelcert.spec.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a memory that the chip loads its registers from. Each of its bytes is in just one of the lists.
 *
 * @param name what the datasheet calls the memory, such as {@code EEPROM}
 */
public record Image(
        String name,
        int size,
        List<Fixed> fixed,
        List<Run> runs,
        @Nullable Hold hold,
        List<Unjudged> unjudged,
        String summary,
        String source) {
    /** A byte that is the same in every image. */
    public record Fixed(int at, int value) {}

    /** Bytes for consecutive addresses of one page, which is -1 on a chip without pages. */
    public record Run(int at, int length, int page, int address) {}

    /** A register that keeps the outputs off while the runs are written, so that only their end state is judged. */
    public record Hold(int page, int address, int during, int after) {}

    /** Bytes that reach no register, and why nothing is said of them. */
    public record Unjudged(int at, int length, String reason) {}
}
