package dev.panelcert.readers.internal.source;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.Bundled;
import java.util.List;
import java.util.Locale;

/** The unlock keys of other chips, which give away a table that was copied from another panel. */
public final class ChipKeys {
    private static final List<String> KEYS = Bundled.lines(ChipKeys.class, "chip-keys.txt");

    private ChipKeys() {}

    /** Reports the first write that is another chip's key. */
    public static void findOtherChip(SourceSequence sequence, Device device) {
        for (SourceSequence.Placed placed : sequence.events()) {
            if (!(placed.event() instanceof Event.Write write)) {
                continue;
            }
            String sent = Bytes.of(write.address()) + " " + write.data();
            for (String entry : KEYS) {
                int space = entry.indexOf(' ');
                if (space < 0 || entry.startsWith("#")) {
                    continue;
                }
                String chip = entry.substring(0, space);
                String key = entry.substring(space + 1).strip();
                if (sent.startsWith(key)
                        && !device.name().toUpperCase(Locale.ROOT).startsWith(chip)) {
                    sequence.report(
                            SourceRule.OTHER_CHIP,
                            placed.line(),
                            key + " is the key of the " + chip + ": this table was not written for the "
                                    + device.name(),
                            "check which chip the panel has, and use its vendor's table");
                    return;
                }
            }
        }
    }
}
