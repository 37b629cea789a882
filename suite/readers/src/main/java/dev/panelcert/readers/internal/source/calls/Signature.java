package dev.panelcert.readers.internal.source.calls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * What each argument of a function is.
 *
 * @param command the command that the function's name stands for, or -1
 * @param variadic whether the last role takes any number of arguments
 * @param unit for a wait, how long one count lasts
 */
record Signature(List<Role> roles, int command, boolean variadic, WaitUnit unit) {
    /** What an argument is. */
    enum Role {
        IGNORED,
        COMMAND,
        DATA,
        /** Two bytes, high first. */
        DATA16,
        DATA16LE,
        /** A byte that is a command or data by its ninth bit, or by the D/C pin. */
        WORD,
        /** An array of such. */
        WORDS,
        /** An array of data. */
        ARRAY,
        /** An array of a command and its data. */
        BUFFER,
        /** How much of the array is sent. */
        LENGTH,
        /** How many arguments follow. */
        COUNT,
        /** A DSI data type, which says how many of the following bytes are sent. */
        TYPE,
        /** MediaTek's 32-bit words: a DSI header, then the payload. */
        PACKET,
        /** Zero if the word is a command. */
        DATA_FLAG,
        /** Zero if the word is data. */
        COMMAND_FLAG,
        /** How long it waits. */
        WAIT
    }

    static Signature of(Role... roles) {
        return new Signature(List.of(roles), -1, false, WaitUnit.UNSTATED);
    }

    static Signature parse(List<String> words) {
        List<Role> roles = new ArrayList<>();
        int command = -1;
        boolean variadic = false;
        WaitUnit unit = WaitUnit.UNSTATED;
        for (String word : words) {
            if (word.startsWith("=")) {
                command = Integer.parseInt(word.substring(1), 16);
            } else if (WaitUnit.SYMBOLS.containsKey(word)) {
                unit = WaitUnit.SYMBOLS.getOrDefault(word, unit);
                roles.add(Role.WAIT);
            } else {
                variadic = word.endsWith("...");
                roles.add(
                        word.equals("_")
                                ? Role.IGNORED
                                : Role.valueOf(word.replace("...", "").toUpperCase(Locale.ROOT)));
            }
        }
        return new Signature(roles, command, variadic, unit);
    }

    /** The same after this many handles. */
    Signature after(int handles) {
        List<Role> all = new ArrayList<>(Collections.nCopies(handles, Role.IGNORED));
        all.addAll(roles);
        return new Signature(all, command, variadic, unit);
    }

    /** The same with any number of its last argument. */
    Signature repeated() {
        return new Signature(roles, command, true, unit);
    }

    boolean takes(int arguments) {
        return variadic ? arguments >= roles.size() - 1 : arguments == roles.size();
    }

    Role role(int argument) {
        return roles.get(Math.min(argument, roles.size() - 1));
    }

    boolean has(Role role) {
        return roles.contains(role);
    }

    boolean waits() {
        return has(Role.WAIT);
    }

    /** Whether it sends one byte and no more. */
    boolean isPerByte() {
        return command < 0
                && !variadic
                && roles.size() - Collections.frequency(roles, Role.IGNORED) == 1
                && (has(Role.COMMAND) || has(Role.DATA) || has(Role.DATA16));
    }
}
