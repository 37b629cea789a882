package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Signature.Role;
import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out a function's signature from its name and from all its calls in the file. */
final class Usage {
    /** The DSI data types that carry a write. */
    private static final Set<Double> PACKET_TYPES = Set.of(3.0, 5.0, 19.0, 21.0, 35.0, 41.0, 57.0);

    /** An argument as it is written: a number, an array of known size, or else NaN and -1. */
    private record Argument(String text, double number, int size) {
        boolean isOpen() {
            return Double.isNaN(number) && size < 0;
        }
    }

    private final List<List<Argument>> calls = new ArrayList<>();
    private final Map<Integer, Optional<Signature>> byArity = new HashMap<>();

    /** The calls in the function that has most of them come first. */
    Usage(List<Program.Site> sites, Constants constants) {
        for (Program.Site site : sites) {
            if (ExprParser.parse(site.tokens()) instanceof Expr.Call call) {
                List<Argument> arguments = new ArrayList<>();
                for (Expr argument : call.arguments()) {
                    arguments.add(argument(argument, site.caller(), constants));
                }
                calls.add(arguments);
            }
        }
    }

    private static Argument argument(Expr expr, Routine caller, Constants constants) {
        String text = Token.spell(expr.tokens());
        Expr bare = expr.uncast();
        if (text.equals("NULL") || text.equals("nullptr")) {
            return new Argument(text, Double.NaN, 0);
        }
        double number = bare instanceof Expr.Braces
                ? Double.NaN
                : constants.value(expr, caller.scope()).number();
        if (!Double.isNaN(number)) {
            return new Argument(text, number, -1);
        }
        if ((bare instanceof Expr.Cast literal ? literal.operand() : bare) instanceof Expr.Braces list) {
            return new Argument(text, number, list.items().size());
        }
        Expr named = bare instanceof Expr.Unary address && address.operator().equals("&") ? address.operand() : bare;
        Declared local = named instanceof Expr.Name name ? Declared.in(caller, name.name()) : Declared.NO;
        if (local == Declared.ARRAY || (local == Declared.BYTE && !named.equals(bare))) {
            return new Argument(text, number, Integer.MAX_VALUE);
        }
        Elements elements = constants.elements(expr, caller.scope());
        return new Argument(
                text, number, elements.doubt() == null ? elements.listed().size() : -1);
    }

    /** How a function declares a name. */
    private enum Declared {
        NO,
        BYTE,
        ARRAY;

        static Declared in(Routine routine, String name) {
            List<Token> tokens = new ArrayList<>();
            routine.parameters().forEach(tokens::addAll);
            tokens.addAll(routine.body());
            for (int at = 2; at <= tokens.size(); at++) {
                if (tokens.get(at - 1).is(name)) {
                    boolean pointer = tokens.get(at - 2).is("*") && at > 2;
                    boolean bytes = Frame.declaresBytes(tokens.subList(at - (pointer ? 3 : 2), at - 1));
                    return (at < tokens.size() && tokens.get(at).is("[")) || (pointer && bytes)
                            ? ARRAY
                            : bytes ? BYTE : NO;
                }
            }
            return NO;
        }
    }

    /** The signature for a call with this many arguments, or null if name and calls do not show one. */
    @Nullable
    Signature signature(Name name, int arity) {
        return byArity.computeIfAbsent(arity, unused -> Optional.ofNullable(infer(name, arity)))
                .orElse(null);
    }

    private @Nullable Signature infer(Name name, int arity) {
        if (arity == 0) {
            return null;
        }
        if (name.says(Sense.WAIT) && !name.maySend()) {
            return wait(name, arity);
        }
        int handles = 0;
        while (handles < arity - 1 && isHandle(handles, name)) {
            handles++;
        }
        Signature signature = name.says(Sense.READ) ? null : send(name, handles, arity - handles);
        return signature == null ? null : signature.after(handles);
    }

    private @Nullable Signature wait(Name name, int arity) {
        Role unit = name.says(Sense.MS)
                ? Role.MS
                : name.says(Sense.US)
                        ? Role.US
                        : name.says(Sense.NS)
                                ? Role.NS
                                : name.says(Sense.S) ? Role.S : name.says(Sense.TICKS) ? Role.TICKS : Role.TIME;
        boolean other = arity > 2 || (arity == 2 && !isHandle(0, name));
        // lcd_sleep(1) and wait_ready(100) take no time to wait for.
        if (other
                || (unit == Role.TIME
                        && name.words().size() > 1
                        && !name.words().contains("delay"))) {
            return null;
        }
        int scale = 1;
        for (int i = 1; i + 1 < name.words().size(); i++) {
            String word = name.words().get(i);
            boolean beside = Vocabulary.senses(name.words().get(i - 1)).contains(Sense.WAIT);
            scale = beside && unit != Role.TIME && word.length() < 5 && Character.isDigit(word.charAt(0))
                    ? Integer.parseInt(word)
                    : scale;
        }
        return new Signature(List.of(unit), -1, false, scale).after(arity - 1);
    }

    /** Whether an argument says which device is meant: it is never a value, or it is always the same address. */
    private boolean isHandle(int index, Name name) {
        Set<String> spellings = new HashSet<>();
        boolean open = true;
        int count = 0;
        for (List<Argument> call : calls) {
            if (index < call.size() - 1) {
                open &= call.get(index).isOpen();
                spellings.add(call.get(index).text());
                count++;
            }
        }
        for (String text : spellings) {
            // A macro from a missing header, or a parameter that is passed on.
            boolean macro = text.equals(text.toUpperCase(Locale.ROOT)) && (count < 2 || spellings.size() > 1);
            if (open && (macro || Name.of(Name.last(text)).saysCommand())) {
                return false;
            }
        }
        return open
                || (count > 2
                        && spellings.size() == 1
                        && index == 0
                        && (name.says(Sense.FOREIGN) || spellings.contains("0")));
    }

    private @Nullable Signature send(Name name, int first, int count) {
        boolean command = name.saysCommand();
        boolean data = name.says(Sense.DATA) && !command;
        boolean wide = name.words().contains("16") || (data && name.words().contains("word"));
        Role datum = wide ? Role.DATA16 : Role.DATA;
        int array = array(first);
        if (array >= 0) {
            return name.maySend() ? withArray(name, first, array - first, count) : null;
        }
        if (count == 2 && !name.says(Sense.REGISTER)) {
            Signature flagged = flagged(first);
            if (flagged != null) {
                return flagged;
            }
        }
        boolean varies = varies();
        if (count == 1 && (command || data)) {
            return command && wide ? null : Signature.of(command ? Role.COMMAND : datum);
        } else if (count == 1 && !(varies && name.maySend())) {
            boolean packet = name.says(Sense.DSI) && name.says(Sense.SEND);
            return packet
                    ? Signature.of(Role.COMMAND)
                    : wide
                            ? Signature.of(Role.DATA16)
                            : name.says(Sense.SEND) || hasNinthBit(first) ? Signature.of(Role.WORD) : null;
        } else if (!name.maySend() && !(varies && calls.size() >= Assembly.LONG && areBytes(first))) {
            return null;
        } else if (data && !name.says(Sense.DSI)) {
            return Signature.of(datum).repeated();
        } else if (count > 1 && counts(first)) {
            return Signature.of(Role.COUNT, Role.COMMAND, datum).repeated();
        } else if (count > 1 && counts(first + 1) && !arePacketTypes(first)) {
            return Signature.of(Role.COMMAND, Role.COUNT, datum).repeated();
        } else if (count > 1 && arePacketTypes(first)) {
            return (counts(first + 1)
                            ? Signature.of(Role.TYPE, Role.COUNT, Role.COMMAND, datum)
                            : Signature.of(Role.TYPE, Role.COMMAND, datum))
                    .repeated();
        }
        return Signature.of(Role.COMMAND, datum).repeated();
    }

    private @Nullable Signature withArray(Name name, int first, int array, int count) {
        boolean data = name.says(Sense.DATA) && !name.saysCommand() && !name.says(Sense.DSI);
        Role whole = data
                ? Role.ARRAY
                : name.saysCommand() || name.says(Sense.DSI) || name.says(Sense.DISPLAY) && !name.says(Sense.SPI)
                        ? Role.BUFFER
                        : Role.WORDS;
        if (count == 3 && array > 0) {
            return array == 1
                    ? Signature.of(Role.COMMAND, Role.ARRAY, Role.LENGTH)
                    : Signature.of(Role.COMMAND, Role.LENGTH, Role.ARRAY);
        } else if (name.says(Sense.LIST) || count > 2) {
            return null;
        } else if (array == 0) {
            return count == 1 ? Signature.of(whole) : Signature.of(whole, Role.LENGTH);
        }
        boolean sized = true;
        for (List<Argument> call : calls) {
            sized &= call.size() != first + 2
                    || call.get(first).number() == call.get(first + 1).size()
                    || call.get(first).text().contains("sizeof");
        }
        return sized ? Signature.of(Role.LENGTH, whole) : Signature.of(Role.COMMAND, Role.ARRAY);
    }

    /** The first position at which some call passes an array, or -1. */
    private int array(int first) {
        int found = -1;
        for (List<Argument> call : calls) {
            for (int i = first; i < call.size() && (found < 0 || i < found); i++) {
                found = call.get(i).size() >= 0 ? i : found;
            }
        }
        return found;
    }

    /** A byte and a flag, in either order. A sequence starts with a command, which gives the flag its sense. */
    private @Nullable Signature flagged(int first) {
        for (int flag = first; flag <= first + 1; flag++) {
            Set<String> values = new LinkedHashSet<>();
            boolean fits = true;
            for (List<Argument> call : calls) {
                Argument argument = call.size() == first + 2 ? call.get(flag) : null;
                double level = argument == null ? -1 : argument.isOpen() ? level(argument.text()) : argument.number();
                fits &= level == 0 || level == 1 || (Double.isNaN(level) && values.size() == 2);
                values.add(
                        level == 0
                                ? "low"
                                : level == 1
                                        ? "high"
                                        : values.isEmpty()
                                                ? ""
                                                : values.iterator().next());
            }
            if (fits && values.size() == 2) {
                Role role = values.iterator().next().equals("low") ? Role.DATA_FLAG : Role.COMMAND_FLAG;
                return flag == first ? Signature.of(role, Role.WORD) : Signature.of(Role.WORD, role);
            }
        }
        return null;
    }

    /** What a name that is not defined says of the D/C line or another pin: 0, 1 or NaN. */
    static double level(String text) {
        List<String> words = Vocabulary.words(text);
        Set<Sense> last = words.isEmpty() ? Set.of() : Vocabulary.senses(words.get(words.size() - 1));
        if (text.equals(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        return last.contains(Sense.LOW) || last.contains(Sense.COMMAND) || last.contains(Sense.REGISTER)
                ? 0
                : last.contains(Sense.HIGH) || last.contains(Sense.DATA) ? 1 : Double.NaN;
    }

    private boolean varies() {
        for (List<Argument> call : calls) {
            if (call.size() != calls.get(0).size()) {
                return true;
            }
        }
        return false;
    }

    /** Whether nearly every call has here the number of arguments that follow. */
    private boolean counts(int index) {
        int right = 0;
        for (List<Argument> call : calls) {
            right += index < call.size() && call.get(index).number() == call.size() - index - 1 ? 1 : 0;
        }
        return calls.size() > 1 && varies() && right * 3 >= calls.size() * 2;
    }

    private boolean arePacketTypes(int index) {
        for (List<Argument> call : calls) {
            if (index >= call.size() || !PACKET_TYPES.contains(call.get(index).number())) {
                return false;
            }
        }
        return calls.size() > 2;
    }

    private boolean areBytes(int first) {
        for (List<Argument> call : calls) {
            for (int i = first; i < call.size(); i++) {
                if (!call.get(i).text().toLowerCase(Locale.ROOT).startsWith("0x")
                        || call.get(i).number() > 0xFF) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasNinthBit(int index) {
        int data = 0;
        for (List<Argument> call : calls) {
            Argument word = index < call.size() ? call.get(index) : null;
            if (word == null
                    || word.number() > 0x1FF
                    || !word.text().toLowerCase(Locale.ROOT).contains("0x")) {
                return false;
            }
            data += word.number() > 0xFF ? 1 : 0;
        }
        return data > 1 && data < calls.size();
    }
}
