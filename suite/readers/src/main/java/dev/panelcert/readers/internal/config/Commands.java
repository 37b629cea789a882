package dev.panelcert.readers.internal.config;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.ChipKeys;
import dev.panelcert.readers.internal.source.Origin;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Outline;
import dev.panelcert.readers.internal.timing.Panel;
import dev.panelcert.readers.internal.timing.Timing;
import dev.panelcert.spec.Device;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the readers of command lists in configuration files share. */
final class Commands {
    private Commands() {}

    static SourceSequence start(String name, int line, String dialect) {
        Token token = new Token(Token.Kind.NAME, name, line, false, null);
        return new SourceSequence(new Origin(name, token, Outline.of(List.of()).file()), dialect);
    }

    /** Appends a write of the command and its parameters, each from 0 to 255. */
    static void write(SourceSequence sequence, List<Integer> bytes, int line) {
        int[] data = bytes.stream().skip(1).mapToInt(Integer::intValue).toArray();
        sequence.add(new Event.Write(bytes.get(0), Bytes.of(data)), line);
    }

    static void pause(SourceSequence sequence, double milliseconds, int line) {
        if (milliseconds > 0) {
            sequence.add(new Event.Delay(Math.round(milliseconds * 1e9)), line);
        }
    }

    /** The commands, checked for another chip's key, with the mode if there is one. */
    static Sequence finish(SourceSequence commands, @Nullable Timing timing, ReadOptions options) {
        Device device = options.device();
        if (device != null) {
            ChipKeys.findOtherChip(commands, device);
        }
        return timing == null ? commands : new Panel(commands, timing);
    }
}
