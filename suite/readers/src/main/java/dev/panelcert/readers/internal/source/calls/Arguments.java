package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Signature.Role;
import dev.panelcert.readers.internal.source.calls.Step.Kind;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import org.jspecify.annotations.Nullable;

/** Turns the arguments of one call into steps, by a signature. */
final class Arguments {
    final Expr.Call call;
    private final Frame frame;
    private final Trail trail;
    private final String callee;
    private final @Nullable Routine routine;

    Arguments(Frame frame, Trail trail, String callee, Expr.Call call, @Nullable Routine routine) {
        this.frame = frame;
        this.trail = trail;
        this.callee = callee;
        this.call = call;
        this.routine = routine;
    }

    void send(Signature signature) {
        String doubt = Guard.doubt(call.tokens(), call.tokens().get(0).guard());
        boolean fixed = signature.command() >= 0;
        int most = Integer.MAX_VALUE;
        for (int i = 0; i < call.arguments().size(); i++) {
            if (!fixed && signature.role(i) == Role.TYPE) {
                most = shortLength(call.arguments().get(i));
            }
        }
        if (fixed) {
            trail.add(Kind.COMMAND, signature.command());
        }
        int mark = trail.steps.size();
        for (int i = 0; i < call.arguments().size() && trail.steps.size() - mark < most; i++) {
            Expr argument = call.arguments().get(i);
            Role role = signature.role(i);
            switch (role) {
                case COMMAND -> put(Kind.COMMAND, value(argument, doubt), isByte(i));
                case DATA ->
                    put(Kind.DATA, value(argument, doubt), isByte(i) || listsBytes(signature) || isShifted(argument));
                case DATA16, DATA16LE -> pair(value(argument, doubt), role == Role.DATA16);
                case WORD -> word(value(argument, doubt), level(signature));
                case ARRAY, BUFFER, WORDS ->
                    array(
                            role,
                            doubt == null ? frame.array(argument) : Cell.unknown(doubt),
                            find(signature, Role.LENGTH));
                case PACKET -> packet(frame.array(argument));
                case WAIT -> wait(signature.unit(), argument, doubt);
                default -> {}
            }
        }
        Expr count = find(signature, Role.COUNT);
        int listed = call.arguments().size() - signature.roles().indexOf(Role.COUNT) - 1;
        if (count != null
                && doubt == null
                && frame.value(count) instanceof Value.Whole declared
                && declared.value() != listed) {
            mismatch(listed, declared.value(), declared.value() > listed);
            trail.note(Kind.DATA, "its count differs from its bytes");
        }
    }

    private Value value(Expr argument, @Nullable String doubt) {
        return doubt != null ? new Value.Unknown(doubt) : frame.value(argument);
    }

    private @Nullable Expr find(Signature signature, Role role) {
        int index = signature.roles().indexOf(role);
        return index < 0 || index >= call.arguments().size()
                ? null
                : call.arguments().get(index);
    }

    private boolean listsBytes(Signature signature) {
        return signature.variadic()
                && call.arguments().size() > signature.roles().size();
    }

    private boolean isByte(int index) {
        return routine != null
                && index < routine.parameters().size()
                && Frame.declaresBytes(routine.parameters().get(index));
    }

    /** Whether the argument is the low byte of a variable, as in {@code data(x >> 8); data(x);}. */
    private boolean isShifted(Expr argument) {
        return argument instanceof Expr.Name name && frame.cells.containsKey(name.name());
    }

    /** How many bytes a DSI short packet carries, by its data type or the end of that type's name. */
    private int shortLength(Expr type) {
        double number = frame.value(type).number();
        String text = Token.spell(type.tokens());
        return number == 0x05
                        || number == 0x13
                        || (text.contains("DCS") && text.endsWith("P0"))
                        || (text.contains("GEN") && text.endsWith("P1"))
                ? 1
                : Integer.MAX_VALUE;
    }

    private void put(Kind kind, Value value, boolean narrow) {
        long number = (long) value.number();
        if (value instanceof Value.Unknown unknown) {
            trail.note(kind, unknown.reason());
        } else if ((number > 0xFF || number < -0x100) && !narrow) {
            trail.note(
                    kind, callee + "() is given " + String.format("%Xh", number) + ", and may send more than one byte");
        } else {
            trail.add(kind, number & 0xFF);
        }
    }

    private void pair(Value value, boolean highFirst) {
        long number = (long) value.number();
        put(Kind.DATA, value instanceof Value.Unknown ? value : Value.Whole.of(highFirst ? number >> 8 : number), true);
        put(Kind.DATA, value instanceof Value.Unknown ? value : Value.Whole.of(highFirst ? number : number >> 8), true);
    }

    /** The level of D/C for this call, by its flag or else by the pin; null if there is neither. */
    private @Nullable Value level(Signature signature) {
        Expr flag = find(signature, signature.has(Role.DATA_FLAG) ? Role.DATA_FLAG : Role.COMMAND_FLAG);
        if (flag == null) {
            return trail.dc == null ? null : trail.dc.at(trail.branch);
        }
        double level = frame.value(flag).number();
        level = Double.isNaN(level) ? Name.level(Token.spell(flag.tokens())) : level;
        trail.note(
                Kind.ASSUMPTION,
                callee + "() takes a flag for command or data, and its first call is taken to send a command");
        return Double.isNaN(level) ? Frame.STATUS : Value.Whole.of((level != 0) == signature.has(Role.DATA_FLAG));
    }

    private void word(Value value, @Nullable Value level) {
        if (level instanceof Value.Unknown) {
            trail.note(Kind.SENDER, "whether " + callee + "() sends a command or data is known only at run time");
        } else if (level != null) {
            put(level.isTrue() ? Kind.DATA : Kind.COMMAND, value, true);
        } else if (value instanceof Value.Whole whole && whole.value() >= 0) {
            trail.add(Kind.WORD, whole.value());
        } else {
            trail.note(Kind.WORD, value instanceof Value.Unknown unknown ? unknown.reason() : "it is no word");
        }
    }

    private void array(Role role, Cell cell, @Nullable Expr lengthArgument) {
        Value length = lengthArgument != null
                ? frame.value(lengthArgument)
                : cell.listed >= 0 && cell.doubt == null ? Value.Whole.of(cell.listed) : cell.get(-1, null);
        long count = (long) length.number();
        String doubt = length instanceof Value.Unknown unknown
                ? unknown.reason()
                : count == 0
                        ? null
                        : cell.doubt != null && count > cell.slots.size()
                                ? cell.doubt
                                : !cell.bytes && cell.doubt == null && !cell.slots.isEmpty() && role != Role.WORDS
                                        ? "its data are not bytes"
                                        : null;
        boolean beyond = count < 0 || count > cell.slots.size();
        // An array with a name may serve several calls, and one with a bound is padded on purpose.
        boolean inline = lengthArgument != null && isInline();
        if (doubt == null
                && cell.doubt == null
                && (beyond || (inline && count != cell.listed && !(count == 0 && cell.listed == 1)))) {
            mismatch(cell.listed >= 0 ? cell.listed : cell.slots.size(), count, beyond);
            doubt = beyond ? "its length of " + count + " runs past its data" : null;
        }
        if (doubt != null && role == Role.BUFFER) {
            put(Kind.COMMAND, cell.get(0, trail.branch), true);
        }
        if (doubt != null) {
            trail.note(role == Role.WORDS ? Kind.SENDER : Kind.DATA, doubt);
        }
        for (int i = 0; i < count && doubt == null; i++) {
            Value value = cell.get(i, trail.branch);
            if (role == Role.WORDS) {
                word(value, trail.dc == null ? null : trail.dc.at(trail.branch));
                continue;
            }
            put(role == Role.BUFFER && i == 0 ? Kind.COMMAND : Kind.DATA, value, true);
            if (value.number() > 0xFF) {
                trail.note(
                        Kind.OVERFLOW,
                        "byte " + (i + 1) + " is " + (long) value.number() + ", and only its low 8 bits are sent");
            }
        }
    }

    private boolean isInline() {
        for (Expr argument : call.arguments()) {
            Expr bare = argument.uncast();
            if (bare instanceof Expr.Braces || bare instanceof Expr.Cast || bare instanceof Expr.Text) {
                return true;
            }
        }
        return false;
    }

    private void mismatch(int listed, long declared, boolean beyond) {
        trail.note(
                Kind.MISMATCH,
                callee + "() is given " + listed + (listed == 1 ? " byte" : " bytes") + " but a length of " + declared
                        + ", so " + (beyond ? "the driver reads past its data" : "the rest is never sent"));
    }

    /** The first word holds the data type in its second byte, and above it two bytes or a long packet's length. */
    private void packet(Cell words) {
        if (!(words.get(0, trail.branch) instanceof Value.Whole header)) {
            put(Kind.COMMAND, words.get(0, trail.branch), true);
            return;
        }
        int type = (int) (header.value() >> 8 & 0x3F);
        boolean isLong = type == 0x29 || type == 0x39;
        long length = isLong
                ? header.value() >> 16 & 0xFFFF
                : type == 0x05 || type == 0x13 ? 1 : type == 0x15 || type == 0x23 ? 2 : 0;
        for (int i = 0; i < length; i++) {
            int offset = isLong ? i + 4 : i + 2;
            Value word = words.get(offset / 4, trail.branch);
            put(
                    i == 0 ? Kind.COMMAND : Kind.DATA,
                    word instanceof Value.Whole whole ? Value.Whole.of(whole.value() >> (offset % 4 * 8) & 0xFF) : word,
                    true);
        }
    }

    private void wait(WaitUnit named, Expr argument, @Nullable String doubt) {
        frame.sawUnit = false;
        Value value = value(argument, doubt);
        WaitUnit unit = frame.sawUnit ? WaitUnit.MILLISECOND : named;
        long picoseconds = unit.picoseconds(value.number());
        if (picoseconds < 0) {
            trail.note(
                    Kind.WAIT,
                    value instanceof Value.Unknown unknown
                            ? unknown.reason()
                            : Token.quote(argument.tokens()) + " is not a plausible wait");
            return;
        }
        trail.add(Kind.WAIT, picoseconds);
        if (unit.ticks()) {
            trail.note(Kind.WAIT, callee + "() counts ticks, which are taken to last 1 ms or more");
        } else if (!unit.stated()) {
            trail.note(Kind.ASSUMPTION, callee + "() is taken to count milliseconds");
        }
    }
}
