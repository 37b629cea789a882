package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Signature.Role;
import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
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
    private final Sites sites;
    private final List<List<Sites.Argument>> calls;
    private final Map<Integer, Optional<Signature>> byArity = new HashMap<>();

    Usage(Sites sites) {
        this.sites = sites;
        this.calls = sites.calls;
    }

    int count() {
        return calls.size();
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
        WaitUnit unit = WaitUnit.of(name);
        boolean other = arity > 2 || (arity == 2 && !isHandle(0, name));
        // lcd_sleep(1) and wait_ready(100) take no time to wait for.
        if (other || (!unit.stated() && name.words().size() > 1 && !name.words().contains("delay"))) {
            return null;
        }
        return new Signature(List.of(Role.WAIT), -1, false, unit).after(arity - 1);
    }

    /** Whether an argument says which device is meant: it is never a value, or it is always the same address. */
    private boolean isHandle(int index, Name name) {
        Set<String> spellings = new HashSet<>();
        boolean open = true;
        int count = 0;
        for (List<Sites.Argument> call : calls) {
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
                        && (name.says(Sense.FOREIGN)
                                || spellings.contains("0")
                                || (count >= Assembly.LONG && sites.varies())));
    }

    private @Nullable Signature send(Name name, int first, int count) {
        boolean command = name.saysCommand();
        // In dcs_write_2para the number counts what follows the command.
        boolean numbered = name.says(Sense.DSI)
                && name.says(Sense.SEND)
                && name.text().chars().anyMatch(Character::isDigit);
        boolean data = name.says(Sense.DATA) && !command && !numbered;
        boolean wide = (name.words().contains("16") && !numbered)
                || (data && name.words().contains("word"));
        Role datum = wide ? Role.DATA16 : Role.DATA;
        int array = sites.array(first);
        if (array >= 0) {
            return name.maySend() ? withArray(name, first, array - first, count) : null;
        }
        if (count == 2
                && (data || name.says(Sense.COMMAND))
                && sites.areAll(first + 1, Set.of("8", "16", "24", "32"))) {
            // As in writeCommand(0x11, 8), where the number counts bits.
            return sites.areAll(first + 1, Set.of("8"))
                    ? Signature.of(data ? Role.DATA : Role.COMMAND, Role.IGNORED)
                    : null;
        } else if (count == 2 && !name.says(Sense.REGISTER)) {
            Signature flagged = flagged(first);
            if (flagged != null) {
                return flagged;
            }
        }
        boolean varies = sites.varies();
        if (count == 1 && !command && sites.hasNinthBit(first)) {
            return Signature.of(Role.WORD);
        } else if (count == 1 && (command || data)) {
            return command && wide ? null : Signature.of(command ? Role.COMMAND : datum);
        } else if (count == 1 && !(varies && name.maySend())) {
            boolean packet = name.says(Sense.DSI) && name.says(Sense.SEND);
            return packet
                    ? Signature.of(Role.COMMAND)
                    : wide ? Signature.of(Role.DATA16) : name.says(Sense.SEND) ? Signature.of(Role.WORD) : null;
        } else if (!name.maySend() && !(varies && calls.size() >= Assembly.LONG && sites.areBytes(first))) {
            return null;
        } else if (data && !name.says(Sense.DSI)) {
            return Signature.of(datum).repeated();
        } else if (count > 1 && sites.counts(first)) {
            return Signature.of(Role.COUNT, Role.COMMAND, datum).repeated();
        } else if (count > 1 && sites.counts(first + 1) && !sites.arePacketTypes(first)) {
            return Signature.of(Role.COMMAND, Role.COUNT, datum).repeated();
        } else if (count > 1 && sites.arePacketTypes(first)) {
            return (sites.counts(first + 1)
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
                : name.saysCommand() || name.says(Sense.DSI) || (name.says(Sense.DISPLAY) && !name.says(Sense.SPI))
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
        for (List<Sites.Argument> call : calls) {
            sized &= call.size() != first + 2
                    || call.get(first).number() == call.get(first + 1).size()
                    || call.get(first).text().contains("sizeof");
        }
        return sized ? Signature.of(Role.LENGTH, whole) : Signature.of(Role.COMMAND, Role.ARRAY);
    }

    /** A byte and a flag, in either order. A sequence starts with a command, which gives the flag its sense. */
    private @Nullable Signature flagged(int first) {
        for (int flag = first; flag <= first + 1; flag++) {
            Set<String> values = new LinkedHashSet<>();
            boolean fits = true;
            for (List<Sites.Argument> call : calls) {
                Sites.Argument argument = call.size() == first + 2 ? call.get(flag) : null;
                double level =
                        argument == null ? -1 : argument.isOpen() ? Name.level(argument.text()) : argument.number();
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
}
