package dev.panelcert.readers.internal.source;

import java.util.List;

/** Reads one of the shapes in which C-like source holds a sequence. {@link SourceReader} lists them. */
public interface Shape {
    /** The sequences of this shape in the file and its headers. */
    List<SourceSequence> read(SourceFile file);
}
