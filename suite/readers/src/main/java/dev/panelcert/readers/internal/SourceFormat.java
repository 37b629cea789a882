package dev.panelcert.readers.internal;

import dev.panelcert.readers.internal.source.SourceReader;
import dev.panelcert.readers.internal.source.calls.Topic;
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
        if (found.isEmpty() && input.extension().equals("csv")) {
            throw new NothingToJudgeException(
                    "this CSV file has the header of no known capture; export it from sigrok or Saleae Logic, and leave its first rows as they are");
        }
        if (found.isEmpty()) {
            throw new NothingToJudgeException("read as source, but no init sequence or video mode was found in it; "
                    + "give the file that holds the table, set the macros that enable it with -D, or write a trace");
        }
        if (options.sequence() == null && Topic.of(input, options.device(), found) == Topic.OTHER_CHIP) {
            throw new NothingToJudgeException(
                    "this looks like code for another kind of chip, as nothing in it speaks of a display; to judge it anyway, give --sequence "
                            + found.get(0).name());
        }
        return found;
    }
}
