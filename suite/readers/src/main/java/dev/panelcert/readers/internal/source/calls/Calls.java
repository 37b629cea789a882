package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Signature.Role;
import dev.panelcert.readers.internal.source.calls.Step.Kind;
import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** Decides what a call does: by a framework's signature, by the function's body, or by its name and its use. */
final class Calls {
    private static final int DEEPEST = 8;
    /** A callee that is handed values and sends no more commands than this is a way to spell writes. */
    private static final int WRAPPER = 4;

    private static final int PROBE = 0x1234;
    private static final long MILLISECOND = 1_000_000_000L;

    /** Whether the last call sent something. */
    boolean sent;

    final DcPin dc;

    private final Program program;
    private final Frame frame;
    private final Trail trail;
    private final int depth;

    Calls(Program program, Frame frame, Trail trail, int depth) {
        this.program = program;
        this.frame = frame;
        this.trail = trail;
        this.depth = depth;
        dc = new DcPin(program, frame, trail);
    }

    void call(Expr.Call call) {
        int mark = trail.steps.size();
        int line = trail.line;
        dispatch(call, Token.spell(call.function().tokens()).replace(" ", ""));
        trail.line = line;
        sent = false;
        for (Step step : trail.since(mark)) {
            sent |= step.sends() || step.kind() == Kind.SENDER || step.kind() == Kind.TABLE;
        }
    }

    private void dispatch(Expr.Call call, String callee) {
        List<Expr> arguments = call.arguments();
        Name whole = program.name(callee);
        Name name = program.name(Name.last(callee));
        Routine routine = program.defined(callee, arguments.size(), frame.routine);
        Signature known = Vocabulary.known(name.text(), arguments.size());
        if (Vocabulary.unit(callee) != null || (routine == null && known == null && dc.isSetBy(whole, arguments))) {
            return;
        }
        // The file's own delay() is believed to do what the framework's does, and its own senders are looked into.
        if (known != null && (routine == null || known.waits())) {
            if (!known.waits() && sendsTable(whole, null, arguments)) {
                return;
            }
            new Arguments(frame, trail, callee, call, null).send(known);
        } else if (isForeign(whole)) {
            handOver(arguments);
        } else if (!sendsTable(whole, routine, arguments)) {
            other(call, name, whole.isQuiet() || switchesPeripheral(arguments), routine);
        }
    }

    private void other(Expr.Call call, Name name, boolean quiet, @Nullable Routine routine) {
        int mark = trail.steps.size();
        Signature guess = quiet
                ? null
                : program.usage(name.text()).signature(name, call.arguments().size());
        boolean again = routine != null && trail.active.contains(routine.key());
        if (routine != null && depth < DEEPEST && !again) {
            defined(call, routine, guess);
        } else if (guess != null) {
            new Arguments(frame, trail, name.text(), call, routine).send(guess);
        } else {
            handOver(call.arguments());
            if (!quiet && !name.says(Sense.READ) && !name.text().startsWith("to_")) {
                unknown(name, routine);
            }
        }
        boolean commands = trail.count(mark, Kind.COMMAND) > 0;
        boolean telling = name.says(Sense.COMMAND)
                || name.says(Sense.DSI)
                || (name.says(Sense.DISPLAY) && !name.says(Sense.FOREIGN));
        if (!commands
                && !quiet
                && name.says(Sense.READ)
                && !name.words().contains("get")
                && call.arguments().size() < 3) {
            trail.note(Kind.READ, "");
        } else if (commands
                && guess != null
                && guess.has(Role.COMMAND)
                && guess.has(Role.DATA)
                && !telling
                && !name.mentions(program.device)) {
            trail.note(Kind.VAGUE, "");
        }
    }

    /** As in {@code SPI_Cmd(SPI1, ENABLE)}, which is no command to a panel. */
    private static boolean switchesPeripheral(List<Expr> arguments) {
        return !arguments.isEmpty()
                && arguments.get(arguments.size() - 1) instanceof Expr.Name last
                && (last.name().equals("ENABLE") || last.name().equals("DISABLE"));
    }

    /** I2C may lead to the panel too, if the caller is named after the chip. */
    private boolean isForeign(Name name) {
        return name.isForeignTo(program.device)
                && !name.says(Sense.WAIT)
                && !(name.words().contains("i2c")
                        && program.name(frame.routine.name()).mentions(program.device));
    }

    private void unknown(Name name, @Nullable Routine routine) {
        boolean sends = name.maySend() || name.says(Sense.LIST) || routine != null;
        trail.note(
                sends ? Kind.SENDER : Kind.STRANGER,
                name.text() + "() "
                        + (routine != null
                                ? "calls itself, or is called too deeply to be followed"
                                : "is not defined in the files read, and may " + (sends ? "send or wait" : "wait")));
    }

    /** What is handed to a function that is not followed may be changed by it. */
    private void handOver(List<Expr> arguments) {
        for (Expr argument : arguments) {
            Expr bare = argument.uncast();
            if (bare instanceof Expr.Unary address
                    ? address.operator().equals("&")
                    : bare instanceof Expr.Name name
                            && frame.cells.containsKey(name.name())
                            && frame.array(bare).array) {
                frame.forget(bare.tokens());
            }
        }
    }

    private boolean sendsTable(Name name, @Nullable Routine routine, List<Expr> arguments) {
        for (Expr argument : arguments) {
            for (Token token : argument.tokens()) {
                if (program.isTable(token.text()) && (routine != null || !name.says(Sense.QUIET))) {
                    trail.note(Kind.TABLE, "it sends " + token.text() + ", which is judged on its own");
                    return true;
                }
            }
        }
        return false;
    }

    private void defined(Expr.Call call, Routine routine, @Nullable Signature guess) {
        Arguments arguments = new Arguments(frame, trail, routine.name(), call, routine);
        if (guess != null
                && guess.isPerByte()
                && routine.parameters().size() == call.arguments().size()) {
            perByte(arguments, routine, guess);
            return;
        } else if (guess != null && guess.waits() && guess.unit().stated()) {
            arguments.send(guess);
            return;
        }
        int mark = trail.steps.size();
        int line = trail.line;
        boolean handed = follow(call, routine);
        trail.line = line;
        int commands = trail.count(mark, Kind.COMMAND);
        int sends = commands + trail.count(mark, Kind.DATA) + trail.count(mark, Kind.WORD);
        if (guess != null && commands <= WRAPPER && !explains(mark, guess)) {
            boolean slow = !guess.waits() && waited(trail.since(mark)) >= MILLISECOND;
            trail.since(mark).clear();
            arguments.send(guess);
            if (slow || guess.waits()) {
                trail.note(Kind.WAIT, "how long " + routine.name() + "() takes is not known");
            }
            return;
        }
        boolean pause = sends == 0 && !program.name(routine.name()).says(Sense.WAIT);
        boolean wrapper = sends == 0 || (handed && commands <= WRAPPER && trail.count(mark, Kind.WORD) < 64);
        for (ListIterator<Step> steps = trail.since(mark).listIterator(); steps.hasNext(); ) {
            Step step = steps.next();
            step = pause && step.kind() == Kind.WAIT ? step.as(Kind.PAUSE, step.value()) : step;
            steps.set(wrapper ? step.from("", line) : step.from(routine.name(), step.line()));
        }
        trail.note(Kind.ENTRY, routine.name());
    }

    /** The name says command or data. The body may show that a datum is two bytes, or that the function waits. */
    private void perByte(Arguments arguments, Routine routine, Signature guess) {
        List<Step> probe = program.probe(routine, PROBE, depth + 1);
        List<Long> bytes = new ArrayList<>();
        boolean commands = false;
        for (Step step : probe) {
            commands |= step.kind() == Kind.COMMAND
                    && step.known()
                    && step.value() != (PROBE & 0xFF)
                    && step.value() != PROBE >> 8;
            if (step.sends()) {
                bytes.add(step.value() & 0xFF);
            }
        }
        if (commands && program.usage(Name.last(routine.name())).count() < Assembly.LONG) {
            // As in set_gamma_data(n): it sends commands of its own.
            defined(arguments.call, routine, null);
            return;
        }
        boolean wide = bytes.equals(List.of((long) PROBE >> 8, (long) PROBE & 0xFF)) && guess.has(Role.DATA);
        arguments.send(wide ? Signature.of(Role.DATA16).after(guess.roles().size() - 1) : guess);
        if (waited(probe) >= MILLISECOND && guess.has(Role.COMMAND)) {
            trail.note(Kind.WAIT, routine.name() + "() also waits");
        }
    }

    private static long waited(List<Step> steps) {
        long total = 0;
        for (Step step : steps) {
            total += step.kind() == Kind.WAIT || step.kind() == Kind.PAUSE
                    ? Math.min(MILLISECOND, Math.max(0, step.value()))
                    : 0;
        }
        return total;
    }

    /** Whether the steps of a body account for the call better than its signature would. */
    private boolean explains(int mark, Signature guess) {
        boolean flagged = guess.has(Role.DATA_FLAG) || guess.has(Role.COMMAND_FLAG);
        boolean found = false;
        boolean ninth = false;
        int words = 0;
        for (Step step : trail.since(mark)) {
            boolean sure = step.known() && Branch.holdsAt(step.branch(), trail.branch);
            boolean matters = guess.waits()
                    ? step.kind() == Kind.WAIT || step.kind() == Kind.STRANGER
                    : step.sends() || step.kind() == Kind.SENDER;
            if (matters && !sure) {
                return false;
            }
            found |= matters
                    && (guess.waits()
                            || step.kind() == Kind.COMMAND
                            || (step.kind() == Kind.DATA
                                    && !guess.has(Role.COMMAND)
                                    && !guess.has(Role.BUFFER)
                                    && !flagged));
            words += step.kind() == Kind.WORD ? 1 : 0;
            ninth |= step.kind() == Kind.WORD && step.value() > 0xFF;
        }
        return words > 0 ? words == 1 && (ninth || (guess.has(Role.WORD) && !flagged)) : found;
    }

    /** Walks the callee, and says whether it was handed anything that is known. */
    private boolean follow(Expr.Call call, Routine routine) {
        Frame inner = new Frame(routine, program.constants, trail);
        boolean handed = false;
        for (int i = 0; i < routine.parameters().size(); i++) {
            Cell cell = Cell.unknown(routine.parameter(i) + " is known only at run time");
            if (i < call.arguments().size()) {
                Expr argument = call.arguments().get(i);
                String doubt = Guard.doubt(call.tokens(), call.tokens().get(0).guard());
                cell = doubt != null
                        ? Cell.unknown(doubt)
                        : frame.pass(routine.parameters().get(i), argument);
                handed |= !(cell.get(0, trail.branch) instanceof Value.Unknown);
                if (argument.uncast() instanceof Expr.Unary) {
                    handOver(List.of(argument));
                }
            }
            inner.cells.put(routine.parameter(i), cell);
        }
        new Walker(program, inner, trail, depth + 1).walk();
        return handed;
    }
}
