package dev.panelcert.readers.internal.config;

import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.timing.Modes;
import dev.panelcert.readers.internal.timing.Setting;
import dev.panelcert.readers.internal.timing.Timing;
import dev.panelcert.readers.internal.timing.Vocabulary;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Raspberry Pi timing, in {@code config.txt} or in a script that writes it. */
final class BootConfig {
    private static final String DIALECT = "raspberry-pi";
    private static final Pattern TIMINGS =
            Pattern.compile("\\b((?:hdmi|dpi)_timings(?::\\d)?)[= \"']++([\\d$][\\w${} \\t]*+)");
    private static final Pattern SECTION = Pattern.compile("\\s*\\[([\\w:=+-]+)]\\s*");

    private BootConfig() {}

    static List<Sequence> read(String text) {
        List<Sequence> found = new ArrayList<>();
        List<Setting> parameters = new ArrayList<>();
        Set<String> names = new HashSet<>();
        String section = "";
        String[] lines = text.split("\n", -1);
        for (int number = 1; number <= lines.length; number++) {
            String line = lines[number - 1].split("(^|[\\s\"'])#", 2)[0];
            Matcher header = SECTION.matcher(line);
            Matcher timings = TIMINGS.matcher(line);
            if (header.matches()) {
                section = header.group(1) + "::";
            } else if (timings.find()) {
                Modes.limit(found.size(), Modes.MOST_MODES, "video modes");
                String name = section + timings.group(1);
                found.add(mode(names.add(name) ? name : name + ":" + number, timings.group(2), number));
            } else if (line.startsWith("dtparam=") || line.startsWith("dtoverlay=")) {
                for (String pair : line.substring(line.indexOf('=') + 1).split(",", -1)) {
                    String[] parts = pair.split("=", 2);
                    if (parts.length == 2) {
                        parameters.add(Setting.parse(parts[0].strip(), parts[1], number));
                    }
                }
            }
        }
        Modes.among(parameters, DIALECT).forEach(mode -> found.add(mode.named("dtparam")));
        return found;
    }

    private static Timing mode(String name, String numbers, int line) {
        List<String> values = List.of(numbers.strip().split("\\s+"));
        int least = Vocabulary.layout("line raspberry-pi").size();
        // The last number, the aspect ratio, is often left out. With any other count, a value is out of its place.
        if (values.size() != least && values.size() != least + 1) {
            throw new BadInputException(
                    line,
                    name + " takes " + (least + 1) + " numbers, but " + values.size() + " stand here; "
                            + "write them out in full, or give the mode with --mode");
        }
        return Objects.requireNonNull(Modes.of(Setting.positional("line raspberry-pi", values, line), name, DIALECT));
    }
}
