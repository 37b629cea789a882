package dev.panelcert.readers.internal.source;

import dev.panelcert.model.Event;
import dev.panelcert.spec.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the sequences of one file mean for each other. */
public final class Neighbours {
    private static final int SLEEP_IN = 0x10;
    private static final int SLEEP_OUT = 0x11;
    private static final int DISPLAY_OFF = 0x28;
    private static final int LAST_STANDARD = 0x5F;
    /** Fewer commands than any init sequence has. */
    private static final int SHORT = 8;

    private Neighbours() {}

    /** The chip's name as drivers write it: {@code ab1234} for the AB1234V. */
    public static String stem(Device device) {
        String id = device.id();
        int end = id.length();
        while (end > 0 && !Character.isDigit(id.charAt(end - 1))) {
            end--;
        }
        return end == 0 ? id : id.substring(0, end);
    }

    /** A library holds tables for many chips. Where their names say which is whose, the others' are not the user's. */
    static void setAsideOtherChips(List<SourceSequence> sequences, Device device) {
        if (sequences.size() < 2) {
            return;
        }
        Pattern partNumber = Pattern.compile("(?<![a-z])[a-z]{1,3}\\d{4}");
        String own = stem(device);
        boolean ownIsNamed = false;
        for (SourceSequence sequence : sequences) {
            ownIsNamed |= sequence.name().toLowerCase(Locale.ROOT).contains(own);
        }
        List<SourceSequence> others = new ArrayList<>();
        List<String> names = new ArrayList<>();
        boolean ownIsLeft = ownIsNamed;
        for (SourceSequence sequence : sequences) {
            String name = sequence.name().toLowerCase(Locale.ROOT);
            boolean keyed = sequence.reports(SourceRule.OTHER_CHIP);
            boolean numbered = partNumber.matcher(name).find();
            if (!name.contains(own) && (ownIsNamed ? keyed || numbered : keyed && numbered)) {
                others.add(sequence);
                names.add(sequence.name());
            } else {
                ownIsLeft |= !keyed && commands(sequence).size() >= SHORT;
            }
        }
        if (others.isEmpty() || !ownIsLeft) {
            return;
        }
        for (SourceSequence sequence : sequences) {
            if (others.contains(sequence)) {
                sequence.onlyByName();
            } else {
                sequence.assume("taken as written for other chips, and judged only with --sequence: "
                        + String.join(", ", names));
            }
        }
    }

    /** A suspend table, or a short one beside the init table, runs on a chip that is set up, not on one just reset. */
    static void markLaterSteps(List<SourceSequence> sequences) {
        int longest = 0;
        for (SourceSequence sequence : sequences) {
            longest = Math.max(longest, commands(sequence).size());
        }
        for (SourceSequence sequence : sequences) {
            List<Integer> commands = commands(sequence);
            boolean stops =
                    (commands.contains(SLEEP_IN) || commands.contains(DISPLAY_OFF)) && !commands.contains(SLEEP_OUT);
            boolean brief = commands.size() < SHORT && commands.size() * 4 < longest;
            boolean starts = sequence.origin()
                    .name()
                    .toLowerCase(Locale.ROOT)
                    .replace("deinit", "")
                    .contains("init");
            if (sequences.size() > 1 && !commands.isEmpty() && !starts && (stops || brief)) {
                String reason = sequence.origin().name()
                        + " runs after the file's other sequences, whose settings are not carried over";
                forget(sequence, commands.contains(SLEEP_OUT), reason);
                sequence.assume(reason);
            }
        }
    }

    /** A chip that is being woken is asleep, and its wait is judged: only a vendor's command needs what came before. */
    private static void forget(SourceSequence sequence, boolean wakes, String reason) {
        List<SourceSequence.Placed> events = sequence.events();
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i).event();
            if (wakes
                    ? event instanceof Event.Write write && write.address() > LAST_STANDARD
                    : !(event instanceof Event.Bus)) {
                int line =
                        wakes ? events.get(i).line() : sequence.origin().token().line();
                events.add(i, new SourceSequence.Placed(new Event.UnknownWrite(-1, reason), line));
                return;
            }
        }
    }

    private static List<Integer> commands(SourceSequence sequence) {
        List<Integer> commands = new ArrayList<>();
        for (SourceSequence.Placed placed : sequence.events()) {
            if (placed.event() instanceof Event.Write write) {
                commands.add(write.address());
            }
        }
        return commands;
    }
}
