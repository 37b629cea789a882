package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.SourceReader;
import dev.panelcert.spec.internal.Bundled;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names that frameworks define as constants, not macros, in files that users seldom pass. */
final class FrameworkNames {
    private static final Map<String, String> COMMANDS = load("command-names.txt");
    private static final Map<String, String> OPCODES = load("opcodes.txt");

    private FrameworkNames() {}

    /** The standard command that a name such as {@code SLPOUT} or {@code ILI9XXX_SLPOUT} stands for, or NaN. */
    static double command(String name) {
        String code = COMMANDS.get(name.substring(name.lastIndexOf('_') + 1));
        return code == null ? Double.NaN : Integer.parseInt(code, 16);
    }

    /** The operands of an opcode, a letter each, or null if the name is none. */
    static @Nullable String operands(String name) {
        return OPCODES.get(name);
    }

    private static Map<String, String> load(String resource) {
        Map<String, String> entries = new HashMap<>();
        for (String line : Bundled.lines(SourceReader.class, resource)) {
            int space = line.indexOf(' ');
            if (space > 0 && !line.startsWith("#")) {
                entries.put(line.substring(0, space), line.substring(space + 1).strip());
            }
        }
        return entries;
    }
}
