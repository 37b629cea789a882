package dev.panelcert.readers.internal.source.table;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.Initialiser;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.calls.WaitUnit;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Type;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list in the source that may be a sequence: its values, and the evidence for taking it as one. */
final class Table {
    /** The bit of a count that says that a wait follows. */
    static final int WAIT_FLAG = 0x80;

    private static final int SLEEP_OUT = 0x11;
    static final int DISPLAY_ON = 0x29;

    final Driver driver;
    final Initialiser place;
    final Constants constants;
    private final Words name;
    private @Nullable SendingCode code;

    Table(Driver driver, Initialiser place) {
        this.driver = driver;
        this.place = place;
        this.constants = driver.file.constants();
        Type type = place.type();
        this.name = Words.of(place.name() + " " + (type == null ? "" : String.join(" ", type.words())));
    }

    SourceSequence sequence(String dialect) {
        return new SourceSequence(place.origin(), dialect);
    }

    SendingCode code() {
        if (code == null) {
            code = new SendingCode(this);
        }
        return code;
    }

    /** Whether its name says that it is a picture, or is meant for another part on the board. */
    boolean foreign() {
        return name.mentions("font", "glyph", "bitmap", "image", "logo", "icon", "sprite", "palette", "crc", "touch")
                || name.mentions("sensor", "camera", "codec", "audio", "pmic", "gpio", "edid", "firmware")
                || name.has("img", "bmp", "lut", "map", "pin", "pins", "tp", "ctp", "cam", "fw", "imu");
    }

    /** Whether it is named as a sequence, in a display's driver. */
    boolean named() {
        Words around = Words.of(place.scope().name());
        return (name.mentions("init", "cmd", "command", "seq", "setting", "regs", "instr", "suspend", "sleep")
                        || name.has("reg", "on", "off")
                        || around.mentions("initcommand"))
                && (driver.namesDisplay(name)
                        || driver.drivesDisplay()
                        || (driver.file.python() && name.has("init") && name.has("sequence")));
    }

    /** Whether these commands are evidence enough of a sequence, in a shape that has no lengths to bear it out. */
    boolean plausible(List<Integer> commands) {
        return !foreign()
                && new HashSet<>(commands).size() >= 2
                && (wakes(commands) || (named() && commands.size() >= 3));
    }

    /** Whether Sleep Out comes, and Display On after it near the end, as in nearly every init sequence. */
    static boolean wakes(List<Integer> commands) {
        int on = commands.lastIndexOf(DISPLAY_ON);
        return on >= commands.size() - 6 && on > 0 && commands.subList(0, on).contains(SLEEP_OUT);
    }

    Cell cell(Expr expr) {
        StringBuilder names = new StringBuilder();
        for (Token token : expr.tokens()) {
            String macro = driver.file.source().writtenAs(token);
            if (macro != null || token.isName()) {
                names.append(macro != null ? macro : token.text()).append(' ');
            }
        }
        Value value = constants.value(expr, place.scope());
        double number = value.number();
        if (expr instanceof Expr.Name named && Double.isNaN(number)) {
            number = FrameworkNames.command(named.name());
        }
        return new Cell(
                expr,
                expr.line(),
                number,
                names.isEmpty() ? Words.NONE : Words.of(names.toString()),
                value instanceof Value.Unknown unknown ? unknown.reason() : "",
                Guard.doubt(expr.tokens(), place.token().guard()));
    }

    /** The wait that a call such as {@code PANEL_DELAY(20)} stands for, where nothing defines it; or null. */
    @Nullable
    Event waitCall(Expr expr) {
        if (expr instanceof Expr.Call call && call.arguments().size() == 1) {
            Words function = Words.of(Token.spell(call.function().tokens()));
            if (function.meanWait()) {
                return wait(cell(call.arguments().get(0)), function);
            }
        }
        return null;
    }

    /** A wait in milliseconds, unless its marker's name says otherwise. */
    static Event wait(Cell amount, Words marker) {
        return amount.known() ? wait(amount.number(), marker.unit()) : new Event.UnknownDelay(amount.unknown());
    }

    static Event wait(double count, WaitUnit unit) {
        if (unit.ticks()) {
            return new Event.UnknownDelay("it counts ticks, whose length the build sets");
        }
        long picoseconds = unit.picoseconds(count);
        return picoseconds >= 0
                ? new Event.Delay(picoseconds)
                : new Event.UnknownDelay((long) count + " is not a plausible wait");
    }

    /** Something stands in the table that may wait and send anything. The wait is first, so that nothing is too early. */
    static void unread(SourceSequence sequence, int line, String reason) {
        sequence.add(new Event.UnknownDelay(reason), line);
        sequence.add(new Event.UnknownWrite(-1, reason), line);
    }

    /** Whether the value is the data type of a DSI packet that writes. */
    static boolean isPacketType(double value) {
        return value == 0x05
                || value == 0x15
                || value == 0x39
                || value == 0x03
                || value == 0x13
                || value == 0x23
                || value == 0x29;
    }

    static String name(int command) {
        return command < 0 ? "this command" : Bytes.of(command) + "h";
    }

    /** A data byte, with a finding if the value does not fit in one. */
    static byte narrow(SourceSequence sequence, long value, int index, int command, int line) {
        // Down to -256, since ~0x80 is a usual way to write a byte.
        if (value < -0x100 || value > 0xFF) {
            sequence.report(
                    SourceRule.BYTE_OVERFLOW,
                    line,
                    "byte " + (index + 1) + " of " + name(command) + " is " + value
                            + ", and only its low 8 bits are sent",
                    "write a value from 0x00 to 0xFF");
        }
        return (byte) value;
    }

    /** Reports a wait that is too long for the byte that holds it. */
    static void cutShort(SourceSequence sequence, Cell wait) {
        sequence.report(
                SourceRule.BYTE_OVERFLOW,
                wait.line(),
                "a wait of " + (long) wait.number() + " ms does not fit in a byte, and lasts "
                        + wait.lowByte().asByte() + " ms",
                "split it into waits of at most 255 ms");
    }

    static void mismatch(SourceSequence sequence, int line, int command, int listed, long declared, String effect) {
        sequence.report(
                SourceRule.LENGTH_MISMATCH,
                line,
                name(command) + " lists " + listed + (listed == 1 ? " byte" : " bytes") + " but declares a length of "
                        + declared + ", so " + effect,
                "set the length to " + listed + ", or correct the bytes");
    }
}
