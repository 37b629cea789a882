package dev.panelcert.spec.internal.dsi;

import dev.panelcert.spec.internal.Bundled;
import dev.panelcert.spec.internal.toml.Problem;
import dev.panelcert.spec.internal.toml.Table;
import dev.panelcert.spec.internal.toml.TomlFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads the shared tables, and holds the two codes against the values that are printed beside them. */
final class ProtocolReader {
    private static final String FILE = "spec/protocols/dsi.toml";
    private static final int EQUATIONS = 6;

    private ProtocolReader() {}

    static Protocol bundled() {
        return read(Bundled.bytes(Protocol.class, "/dev/panelcert/" + FILE));
    }

    static Protocol read(byte[] toml) {
        List<Problem> problems = new ArrayList<>();
        Table file = TomlFile.read(FILE, toml, problems);
        file.integer("format", 1, 1);
        Table packets = file.table("packets");
        packets.text("source");
        long longEndings = packets.bitSet("long_endings", 16);
        List<Protocol.ErrorBit> errors = new ArrayList<>();
        Map<Protocol.Fault, Integer> masks = new EnumMap<>(Protocol.Fault.class);
        for (Table bit : file.tables("error")) {
            Protocol.Fault fault = bit.choice("fault", Protocol.Fault.RESERVED);
            masks.put(fault, masks.getOrDefault(fault, 0) | 1 << errors.size());
            errors.add(new Protocol.ErrorBit(bit.text("name"), fault, bit.text("source")));
        }
        Protocol protocol = new Protocol(
                ecc(file.table("ecc")),
                checksum(file.table("checksum")),
                packets.integer("eotp", 0, 0xFFFF),
                types(file.tables("host"), longEndings),
                types(file.tables("device"), longEndings),
                List.copyOf(errors),
                Collections.unmodifiableMap(masks));
        file.rejectUnknownKeys();
        if (!problems.isEmpty()) {
            throw new IllegalStateException(problems.toString());
        }
        return protocol;
    }

    private static Ecc ecc(Table table) {
        table.text("source");
        List<Integer> equations = new ArrayList<>();
        for (int bit = 0; bit < EQUATIONS; bit++) {
            equations.add((int) table.bitSet("P" + bit, Ecc.DATA_BITS));
        }
        Ecc ecc = new Ecc(equations);
        List<String> syndromes = new ArrayList<>();
        for (int bit = 0; bit < Ecc.DATA_BITS; bit++) {
            syndromes.add(Integer.toString(ecc.of(1 << bit)));
        }
        if (!syndromes.equals(table.texts("printed"))) {
            table.problem("printed", "the equations give the syndromes " + syndromes);
        }
        return ecc;
    }

    private static Checksum checksum(Table table) {
        table.text("source");
        Checksum checksum = new Checksum(table.integer("polynomial", 0, 0xFFFF), table.integer("start", 0, 0xFFFF));
        Table printed = table.table("printed");
        int found = checksum.of(new byte[] {(byte) printed.integer("byte", 0, 0xFF)}, 0, 1);
        if (found != printed.integer("checksum", 0, 0xFFFF)) {
            table.problem("printed", "the polynomial gives the checksum " + found);
        }
        return checksum;
    }

    private static List<DataType> types(List<Table> tables, long longEndings) {
        List<DataType> types = new ArrayList<>();
        for (int code = 0; code < Protocol.TYPES; code++) {
            int bytes = (longEndings >> (code & 0xF) & 1) != 0 ? -1 : 2;
            types.add(new DataType(code, "", DataType.Role.OTHER, bytes, 0, 1, 1, ""));
        }
        for (Table table : tables) {
            int code = table.integer("code", 0, Protocol.TYPES - 1);
            types.set(
                    code,
                    new DataType(
                            code,
                            table.text("name"),
                            table.choice("role", DataType.Role.OTHER),
                            table.integer("bytes", 0, 2, -1),
                            table.integer("bits", 1, 64, 0),
                            table.integer("group", 1, 64, 1),
                            table.integer("group_bytes", 1, 64, 1),
                            table.text("source")));
        }
        return List.copyOf(types);
    }
}
