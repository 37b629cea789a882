package dev.panelcert.readers.internal.config;

import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.timing.Modes;
import dev.panelcert.readers.internal.timing.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lines of {@code key = value} under {@code [section]}s: a board's TOML, an sdkconfig or a {@code .fex} file. */
final class Sections {
    private static final Pattern SECTION = Pattern.compile("\\[++([^\\[\\]]++)]++");
    private static final Pattern ENTRY = Pattern.compile("([\\w.-]++)\\s*+=\\s*+\"?([^\"]*+)\"?");
    private static final Pattern SIZE = Pattern.compile("(?i)(width|height|res)$");

    private Sections() {}

    static List<Sequence> read(String text) {
        List<Setting> settings = new ArrayList<>();
        String section = "";
        String[] lines = text.split("\n", -1);
        for (int number = 1; number <= lines.length; number++) {
            String line = lines[number - 1].split("[#;]", 2)[0].strip();
            Matcher header = SECTION.matcher(line);
            Matcher entry = ENTRY.matcher(line);
            if (header.matches()) {
                section = header.group(1).strip();
            } else if (entry.matches() && Setting.matters(entry.group(1))) {
                Setting setting = Setting.parse(entry.group(1), entry.group(2), number);
                settings.add(new Setting(setting.name(), setting.value(), number, section, 0, null));
                // The size often stands in another section than the bus's porches.
                if (!section.isEmpty() && SIZE.matcher(setting.name()).find()) {
                    settings.add(setting);
                }
            }
        }
        return List.copyOf(Modes.among(settings, "settings"));
    }
}
