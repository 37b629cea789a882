package dev.panelcert.readers.internal.config;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.timing.Modes;
import dev.panelcert.readers.internal.timing.Setting;
import dev.panelcert.readers.internal.timing.Timing;
import dev.panelcert.readers.internal.timing.Vocabulary;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A descriptor of Tasmota's universal display driver: {@code :H} and {@code :V} give timing, {@code :I} commands. */
final class Tasmota {
    private static final String DIALECT = "tasmota-ini";
    private static final int BUS_FIELD = 4;
    /** The waits, in ms, that the top three bits of a row's count stand for. */
    private static final Map<Integer, Integer> WAITS = Map.of(0x80, 150, 0xA0, 10, 0xE0, 500);

    private final List<Setting> settings = new ArrayList<>();
    private SourceSequence commands = Commands.start("display", 1, DIALECT);
    private String bus = "";
    /** What follows {@code :I}: S for SPI, I for I2C, or C if every byte is a command. */
    private String link = "";

    private Tasmota() {}

    static List<Sequence> read(String text, ReadOptions options) {
        Tasmota reader = new Tasmota();
        String section = "";
        String[] lines = text.split("\n", -1);
        for (int number = 1; number <= lines.length && !lines[number - 1].startsWith("#"); number++) {
            String line = lines[number - 1].split(";", 2)[0].strip();
            if (line.startsWith(":")) {
                String[] parts = line.substring(1).split(",", 2);
                section = parts[0].strip();
                line = parts.length == 1 ? "" : parts[1];
                if (section.matches("I[SIC]?")) {
                    reader.link = section.substring(1);
                    line = section.matches("I[SI]") ? "" : line;
                    section = "I";
                }
            }
            if (!line.isEmpty()) {
                reader.row(
                        section, Stream.of(line.split(",")).map(String::strip).toList(), number);
            }
        }
        Timing timing = Modes.of(reader.settings, reader.commands.name(), DIALECT);
        if (timing != null && reader.bus.equals("DSI")) {
            timing.overDsi();
        }
        if (reader.commands.events().isEmpty()) {
            return timing == null ? List.of() : List.of(timing);
        }
        return List.of(Commands.finish(reader.commands, timing, options));
    }

    private void row(String section, List<String> fields, int line) {
        if (section.equals("H")) {
            if (fields.size() <= BUS_FIELD || !bus.isEmpty()) {
                throw new BadInputException(
                        line, "a file has one :H line, with the name, width, height, depth and bus");
            }
            bus = fields.get(BUS_FIELD).toUpperCase(Locale.ROOT);
            commands = Commands.start(fields.get(0), line, DIALECT);
        }
        String layout = "line tasmota " + section + " " + bus;
        int wanted = Vocabulary.layout(layout).size();
        if (fields.size() < wanted || (section.equals("H") && bus.equals("RGB") && fields.size() > wanted)) {
            throw new BadInputException(
                    line,
                    "for " + bus + ", the :" + section + " line needs " + wanted + " values, but has " + fields.size()
                            + "; they go by position, so give each one");
        }
        settings.addAll(Setting.positional(layout, fields, line));
        if (section.equals("I") && !fields.isEmpty()) {
            List<Integer> bytes = new ArrayList<>();
            for (String field : fields) {
                if (!field.matches("(0[xX])?\\p{XDigit}{1,2}")) {
                    throw new BadInputException(line, "an :I row holds hex bytes with commas between them");
                }
                bytes.add(Integer.parseInt(field.replaceFirst("0[xX]", ""), 16));
            }
            command(bytes, line);
        }
    }

    private void command(List<Integer> bytes, int line) {
        if (link.equals("I")) {
            if (bytes.size() == 2) {
                Commands.write(commands, bytes, line);
            } else {
                Commands.pause(commands, bytes.get(0), line);
            }
            return;
        }
        if (bus.startsWith("I2C")) {
            Commands.write(commands, bytes, line);
            return;
        }
        boolean dsi = bus.equals("DSI");
        int listed = bytes.size() - (dsi ? 3 : 2);
        int count = bytes.size() < 2 ? 0 : bytes.get(1);
        // Older releases take five bits of the count, and newer ones seven.
        int declared = dsi ? count : count > 0x7F && (count & 0x1F) == listed ? listed : count & 0x7F;
        if (declared != listed) {
            String fault = listed < 0
                    ? "this row lacks its count" + (dsi ? " or its wait" : "")
                    : "this row declares " + declared + " parameters, but lists " + listed;
            commands.report(SourceRule.LENGTH_MISMATCH, line, fault, "write the count, in hex, of the bytes after it");
            commands.add(new Event.UnknownWrite(bytes.get(0), fault), line);
        } else {
            List<Integer> sent = new ArrayList<>(bytes.subList(2, 2 + listed));
            sent.add(0, bytes.get(0));
            Commands.write(commands, sent, line);
        }
        Commands.pause(commands, dsi ? bytes.get(bytes.size() - 1) : WAITS.getOrDefault(count & 0xE0, 0), line);
    }
}
