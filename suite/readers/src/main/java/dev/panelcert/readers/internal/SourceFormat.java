package dev.panelcert.readers.internal;

import dev.panelcert.readers.internal.source.SourceReader;
import java.util.List;

/** Driver source: any text that no other format recognises. */
final class SourceFormat implements Format {
    @Override
    public boolean recognises(Input input) {
        return !input.isBinary();
    }

    @Override
    public List<Sequence> read(Input input, ReadOptions options) {
        List<Sequence> found = SourceReader.read(input.origin(), input.text(), options.device(), options.defines());
        if (found.isEmpty()) {
            throw new NothingToJudgeException("read as source, but no init sequence or video mode was found in it; "
                    + "give the file that holds the table, set the macros that enable it with -D, or write a trace");
        }
        return found;
    }
}
