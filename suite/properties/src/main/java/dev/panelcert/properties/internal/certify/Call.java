package dev.panelcert.properties.internal.certify;

import dev.panelcert.spec.internal.Verb;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One call to a driver.
 *
 * @param arguments 1 for on and 0 for off
 * @param fault which of its writes the bus refuses, from 1, or 0 for none
 */
public record Call(Verb verb, List<Integer> arguments, int fault) {
    static final Call INIT = of(Verb.INIT);

    static Call of(Verb verb, Integer... arguments) {
        return new Call(verb, List.of(arguments), 0);
    }

    /** Every form of a call, the plainest first. */
    static List<Call> all(Verb verb) {
        return switch (verb) {
            case DISPLAY -> List.of(of(verb, 0), of(verb, 1));
            case MIRROR -> List.of(of(verb, 0, 0), of(verb, 1, 0), of(verb, 0, 1), of(verb, 1, 1));
            case BRIGHTNESS ->
                IntStream.rangeClosed(0, 255).mapToObj(level -> of(verb, level)).toList();
            case FORMAT -> List.of(of(verb, 16), of(verb, 18), of(verb, 24));
            default -> List.of(of(verb));
        };
    }

    /** The forms that stand for all: those at the ends of a range, and one between. */
    static List<Call> edges(Verb verb) {
        return verb == Verb.BRIGHTNESS ? List.of(of(verb, 0), of(verb, 128), of(verb, 255)) : all(verb);
    }

    Call failing(int write) {
        return new Call(verb, arguments, write);
    }

    /** How far its arguments are from the plainest. */
    int weight() {
        int weight = fault;
        for (int i = 0; i < arguments.size(); i++) {
            weight += (i + 1) * arguments.get(i);
        }
        return weight;
    }

    /** What follows {@code call} in the protocol. */
    String words() {
        if (verb == Verb.DISPLAY) {
            return arguments.get(0) == 1 ? "display on" : "display off";
        }
        return arguments.isEmpty()
                ? verb.word()
                : arguments.stream().map(String::valueOf).collect(Collectors.joining(" ", verb.word() + " ", ""));
    }

    @Override
    public String toString() {
        return fault == 0 ? words() : "fail " + fault + ", " + words();
    }
}
