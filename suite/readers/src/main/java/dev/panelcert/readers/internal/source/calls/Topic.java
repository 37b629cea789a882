package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import dev.panelcert.spec.Device;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a source file is about. Code for a sensor or a flash chip writes commands and registers just as a panel's does. */
public enum Topic {
    DISPLAY,
    /** It names another kind of chip, and no display. */
    OTHER_CHIP,
    UNCLEAR;

    private static final int LOOKED_AT = 1 << 20;
    private static final int SLEEP_OUT = 0x11;
    private static final int DISPLAY_ON = 0x29;

    /** The topic of a file in which these sequences were found. With no device, nothing is ruled out. */
    public static Topic of(Input input, @Nullable Device device, List<Sequence> found) {
        if (device == null || drivesDisplay(found)) {
            return DISPLAY;
        }
        String whole = input.text();
        String text = input.origin().getFileName() + "\n" + whole.substring(0, Math.min(whole.length(), LOOKED_AT));
        Name all = Name.of(text);
        if (all.mentions(Name.of(device.id()))) {
            return DISPLAY;
        }
        if (!namesDisplay(all)) {
            return all.says(Sense.UNRELATED) ? OTHER_CHIP : UNCLEAR;
        }
        // Any comment may say "display".
        return namesDisplay(Name.of(text.replaceAll("(?s)/\\*.*?(?:\\*/|\\z)|//[^\\n]*", " "))) ? DISPLAY : UNCLEAR;
    }

    private static boolean namesDisplay(Name text) {
        return text.words().stream()
                .map(Vocabulary::senses)
                .anyMatch(senses -> senses.contains(Sense.DISPLAY) && !senses.contains(Sense.SPI));
    }

    private static boolean drivesDisplay(List<Sequence> found) {
        for (Sequence sequence : found) {
            // Any other kind holds a video mode.
            if (!(sequence instanceof SourceSequence source) || lightsUp(source)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it sends Sleep Out or Display On. With a dummy byte, either alone could be any chip's register. */
    static boolean lightsUp(SourceSequence sequence) {
        List<Event> events = new ArrayList<>();
        for (SourceSequence.Placed placed : sequence.events()) {
            events.add(placed.event());
        }
        return events.contains(new Event.Write(SLEEP_OUT, Bytes.NONE))
                || events.contains(new Event.Write(DISPLAY_ON, Bytes.NONE))
                || events.containsAll(
                        List.of(new Event.Write(SLEEP_OUT, Bytes.of(0)), new Event.Write(DISPLAY_ON, Bytes.of(0))));
    }
}
