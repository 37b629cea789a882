package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.Format;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.capture.Capture;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;

/** Tells the kinds of capture from each other, and from traces and source, by how they start. */
public final class CaptureFormat implements Format {
    private static final Pattern VCD =
            Pattern.compile("\\s*(META .*\\s+)?\\$(date|version|comment|timescale|scope|var)\\s");

    @Override
    public boolean recognises(Input input) {
        String head = input.head();
        return isZip(input)
                || VCD.matcher(head).lookingAt()
                || (input.isBinary() && input.extension().equals("sr"));
    }

    private static boolean isZip(Input input) {
        return input.head().startsWith("PK\3\4") || input.head().startsWith("PK\5\6");
    }

    @Override
    public List<Sequence> read(Input input, ReadOptions options) {
        DoubleConsumer progress = options.capture().progress();
        if (VCD.matcher(input.head()).lookingAt()) {
            return List.of(new Capture("vcd", new VcdFile(input.path(), progress), options));
        }
        return List.of(new Capture("sigrok-session", new SigrokFile(input.path(), progress), options));
    }
}
