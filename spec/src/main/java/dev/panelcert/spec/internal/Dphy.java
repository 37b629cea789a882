package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.toml.Problem;
import dev.panelcert.spec.internal.toml.Table;
import dev.panelcert.spec.internal.toml.TomlFile;
import java.util.ArrayList;
import java.util.List;

/**
 * The tables of {@code spec/protocols/dphy.toml}. A line state is a number: D0P is bit 1, and D0N bit 0.
 *
 * @param shortest the least time that a state lasts, in picoseconds
 * @param burst the states after Stop that lead to high speed; {@code escape} and {@code turnaround} alike
 */
public record Dphy(
        int stop,
        int space,
        int markZero,
        int markOne,
        long shortest,
        List<Integer> burst,
        List<Integer> escape,
        List<Integer> turnaround,
        List<Command> commands) {

    public static final String DATA = "lpdt";
    public static final String ULTRA_LOW_POWER = "ulps";
    public static final String RESET = "reset";
    public static final String ACKNOWLEDGE = "acknowledge";

    public static final Dphy TABLES = read();

    /** An escape command. The first bit that is sent is the highest of its {@code code}. */
    public record Command(String name, int code, String summary) {}

    /** The command with this code. One that the table lacks has no name. */
    public Command command(int code) {
        for (Command command : commands) {
            if (command.code() == code) {
                return command;
            }
        }
        return new Command("", code, "not defined");
    }

    /** Throws NoSuchElementException for a name that the table lacks. */
    public Command command(String name) {
        return commands.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A code's 8 bits, as they are sent. */
    public static String pattern(int code) {
        return Integer.toBinaryString((code & 0xFF) | 0x100).substring(1);
    }

    private static Dphy read() {
        List<Problem> problems = new ArrayList<>();
        String name = "spec/protocols/dphy.toml";
        Table file = TomlFile.read(name, Bundled.bytes(Dphy.class, "/dev/panelcert/" + name), problems);
        Table states = file.table("states");
        Table entry = file.table("entry");
        List<Command> commands = new ArrayList<>();
        for (Table table : file.tables("escape")) {
            commands.add(new Command(table.text("name"), bits(table.text("pattern")), table.text("summary")));
        }
        Dphy tables = new Dphy(
                bits(states.text("stop")),
                bits(states.text("space")),
                bits(states.text("mark_0")),
                bits(states.text("mark_1")),
                states.integer("shortest_ns", 1, 1000) * 1000L,
                entry.texts("burst").stream().map(Dphy::bits).toList(),
                entry.texts("escape").stream().map(Dphy::bits).toList(),
                entry.texts("turnaround").stream().map(Dphy::bits).toList(),
                List.copyOf(commands));
        if (!problems.isEmpty()) {
            throw new IllegalStateException(problems.toString());
        }
        return tables;
    }

    private static int bits(String digits) {
        return Integer.parseInt(digits, 2);
    }
}
