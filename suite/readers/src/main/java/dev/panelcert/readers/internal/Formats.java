package dev.panelcert.readers.internal;

import dev.panelcert.readers.internal.capture.file.CaptureFormat;
import dev.panelcert.readers.internal.config.ConfigFormat;
import dev.panelcert.readers.internal.dsi.DsiFormat;
import dev.panelcert.readers.internal.timing.Panel;
import dev.panelcert.readers.internal.trace.TraceFormat;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads a file of any kind. */
public final class Formats {
    /** The first that recognises a file reads it. Source takes any text, so it is last. */
    private static final List<Format> ALL = List.of(
            new CaptureFormat(),
            new DsiFormat(),
            new ImageFormat(),
            new ConfigFormat(),
            new TraceFormat(),
            new SourceFormat());

    private Formats() {}

    /** The sequences that the options ask for, at least one. */
    public static List<Sequence> read(Input input, ReadOptions options) {
        for (Format format : ALL) {
            if (format.recognises(input, options)) {
                List<Sequence> found = format.read(input, options);
                return Panel.pair(
                        options.sequence() == null ? wholes(found) : select(found, options.sequence()), found);
            }
        }
        throw new BadInputException(
                "this is a binary file of no known kind; give a trace, a capture or the driver's source"
                        + (options.device() == null ? ", or name the chip of a memory image with --device" : ""));
    }

    private static List<Sequence> wholes(List<Sequence> found) {
        List<Sequence> wholes = new ArrayList<>();
        for (Sequence sequence : found) {
            if (!sequence.isPart()) {
                wholes.add(sequence);
            }
        }
        return wholes.isEmpty() ? found : wholes;
    }

    private static List<Sequence> select(List<Sequence> found, String wanted) {
        List<Sequence> selected =
                found.stream().filter(each -> each.answersTo(wanted)).toList();
        if (selected.isEmpty()) {
            List<String> names =
                    found.stream().map(Sequence::name).filter(Objects::nonNull).toList();
            throw new NothingToJudgeException("no sequence is named '" + wanted + "'; "
                    + (names.isEmpty()
                            ? "the file is one sequence, so leave out --sequence"
                            : "the file holds " + String.join(", ", names)));
        }
        return selected;
    }
}
