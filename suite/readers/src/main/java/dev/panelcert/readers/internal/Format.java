package dev.panelcert.readers.internal;

import java.util.List;

/** One kind of file. {@link Formats} lists them. */
public interface Format {
    /** Whether the file is of this kind, well formed or not. Its content decides, and its name is a hint. */
    boolean recognises(Input input);

    /** The same, for a kind that only the device tells apart. */
    default boolean recognises(Input input, ReadOptions options) {
        return recognises(input);
    }

    /** The sequences of a file that it recognises, at least one. They are good until the input is closed. */
    List<Sequence> read(Input input, ReadOptions options);
}
