package dev.panelcert.readers.internal.config;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.config.DeviceTree.Property;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Value;
import dev.panelcert.readers.internal.timing.Vocabulary;
import dev.panelcert.spec.BadInputException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the command bytes of a device-tree node, by the layouts in the vocabulary. */
final class PacketLists {
    /** DSI's short writes, with the bytes that each carries. */
    private static final Map<Integer, Integer> SHORT_WRITES = Map.of(0x03, 0, 0x05, 1, 0x13, 1, 0x15, 2, 0x23, 2);

    private static final Set<Integer> LONG_WRITES = Set.of(0x29, 0x39);
    /** Reads, and the packets that set up the link. */
    private static final Set<Integer> NO_WRITES = Set.of(0x04, 0x06, 0x07, 0x09, 0x0A, 0x14, 0x22, 0x24, 0x32, 0x37);
    /** Rockchip's types for a panel on SPI. */
    private static final int SPI_COMMAND = 0;

    private static final int SPI_DATA = 1;

    private final SourceSequence sequence;
    private final List<String> header;
    private final boolean padded;
    private final List<Integer> bytes = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();
    private final List<Integer> pending = new ArrayList<>();
    private int pendingLine;

    private PacketLists(SourceSequence sequence, String vendor) {
        this.sequence = sequence;
        this.header = Vocabulary.words("header " + vendor);
        this.padded = Vocabulary.words("padded").contains(vendor);
    }

    static List<SourceSequence> read(DeviceTree node) {
        List<SourceSequence> lists = new ArrayList<>();
        for (String vendor : Vocabulary.words("packets")) {
            for (String name : Vocabulary.words("properties " + vendor)) {
                Property property = node.properties.get(name);
                if (property != null) {
                    String path = node.path().isEmpty() ? name : node.path() + "::" + name;
                    SourceSequence list = Commands.start(path, property.start().line(), "devicetree-" + vendor);
                    new PacketLists(list, vendor).read(property);
                    if (!list.events().isEmpty()) {
                        lists.add(list);
                    }
                }
            }
        }
        return lists;
    }

    static boolean isDsi(SourceSequence list) {
        return list.events().get(0).event() instanceof Event.Bus;
    }

    private void read(Property property) {
        for (Guard guard = property.start().guard(); guard != null; guard = guard.outer()) {
            sequence.assume(guard.assumption());
        }
        String doubt = property.doubt() != null ? property.doubt() : decode(property.value());
        if (doubt != null) {
            sequence.add(new Event.UnknownWrite(-1, doubt), property.start().line());
            sequence.report(SourceRule.UNDECIDED, property.start().line(), property.name() + ": " + doubt, "");
            return;
        }
        if (!bytes.isEmpty() && bytes.get(0) > SPI_DATA) {
            sequence.add(new Event.Bus("dsi", Map.of()), property.start().line());
        }
        for (int at = 0; at < bytes.size(); ) {
            at = packet(at);
        }
        flush();
    }

    /** Fills in the bytes, or says why they are not known. */
    private @Nullable String decode(List<Token> value) {
        if (!value.isEmpty() && !value.get(0).is("[")) {
            // A decompiled tree shows the bytes four to a cell.
            int width = Token.spell(value).startsWith("/bits/ 8") ? 1 : 4;
            for (Value cell : DeviceTree.cells(value)) {
                if (cell instanceof Value.Unknown unknown) {
                    return unknown.reason();
                }
                for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
                    bytes.add((int) ((long) cell.number() >> shift) & 0xFF);
                    lines.add(value.get(0).line());
                }
            }
            return null;
        }
        for (Token token : value) {
            String digits = token.nesting() != 0 || token.is(",") ? "" : token.text();
            if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
                throw new BadInputException(
                        token.line(),
                        Token.quote(List.of(token))
                                + " is not a byte; between [ and ], write two hex digits without 0x");
            }
            for (byte each : HexFormat.of().parseHex(digits)) {
                bytes.add(each & 0xFF);
                lines.add(token.line());
            }
        }
        return null;
    }

    /** Takes the packet that starts here, and gives where the next starts. */
    private int packet(int at) {
        int line = lines.get(at);
        int start = at + header.size();
        if (start > bytes.size()) {
            return lost(line, "the list ends inside a packet's header of " + header.size() + " bytes");
        }
        int type = field("type", at);
        int length = field("length", at);
        boolean spi = type <= SPI_DATA && bytes.get(0) <= SPI_DATA;
        if (!spi && !SHORT_WRITES.containsKey(type) && !LONG_WRITES.contains(type) && !NO_WRITES.contains(type)) {
            if (at == 0) {
                throw new BadInputException(
                        line,
                        "the first packet's type, " + Bytes.of(type)
                                + "h, is no DSI command, so these bytes are not laid out as " + sequence.dialect()
                                + " has them; write them as a trace");
            }
            return lost(
                    pendingLine == 0 ? line : pendingLine,
                    "the lengths so far put a packet on line " + line + " whose type, " + Bytes.of(type)
                            + "h, is no DSI command");
        }
        if (start + length > bytes.size()) {
            return lost(
                    line,
                    "this packet declares " + length + " bytes, but only " + (bytes.size() - start) + " are left");
        }
        List<Integer> payload = bytes.subList(start, start + length);
        if (!spi || type == SPI_COMMAND) {
            flush();
            pendingLine = line;
        }
        if (spi && type == SPI_DATA && pending.isEmpty()) {
            sequence.add(new Event.UnknownWrite(-1, "these data bytes follow no command, or follow a wait"), line);
        } else if (!NO_WRITES.contains(type)) {
            pending.addAll(
                    padded ? payload.subList(0, Math.min(length, SHORT_WRITES.getOrDefault(type, length))) : payload);
        }
        if (field("wait", at) > 0) {
            flush();
            Commands.pause(sequence, field("wait", at), line);
        }
        return start + length;
    }

    private int field(String name, int at) {
        int value = 0;
        for (int i = 0; i < header.size(); i++) {
            value = header.get(i).equals(name) ? value << 8 | bytes.get(at + i) : value;
        }
        return value;
    }

    private void flush() {
        if (!pending.isEmpty()) {
            Commands.write(sequence, pending, pendingLine);
            pending.clear();
        }
    }

    private int lost(int line, String fault) {
        flush();
        sequence.report(
                SourceRule.LENGTH_MISMATCH, line, fault, "a packet's length is in hex, and counts the command too");
        sequence.add(new Event.UnknownWrite(-1, "the packets after a wrong length cannot be told apart"), line);
        return bytes.size();
    }
}
