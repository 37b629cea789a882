package dev.panelcert.properties.internal.certify;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.Verb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The calls of one sequence. The first is init, and nothing follows a shutdown. Simpler ones sort first. */
public record Script(List<Call> calls) implements Comparable<Script> {
    private static final Comparator<Script> SIMPLER = Comparator.comparingInt(Script::size)
            .thenComparingLong(script ->
                    script.calls.stream().filter(call -> call.fault() > 0).count())
            .thenComparingInt(
                    script -> script.calls.stream().mapToInt(Call::weight).sum());

    /** Init, and then these as far as the first shutdown. */
    static Script of(List<Call> afterInit) {
        List<Call> calls = new ArrayList<>(List.of(Call.INIT));
        for (Call call : afterInit) {
            calls.add(call);
            if (call.verb() == Verb.SHUTDOWN) {
                break;
            }
        }
        return new Script(List.copyOf(calls));
    }

    static Script of(Call... afterInit) {
        return of(List.of(afterInit));
    }

    /** Reads what {@link #toString} writes. The init may be left out. */
    public static Script parse(String text) {
        List<Call> calls = new ArrayList<>();
        int fault = 0;
        String[] items = text.toLowerCase(Locale.ROOT).split(",", -1);
        for (int i = 0; i < items.length; i++) {
            String item = items[i].strip().replaceAll("\\s+", " ");
            if (!calls.isEmpty() && calls.get(calls.size() - 1).verb() == Verb.SHUTDOWN) {
                throw new BadInputException("nothing may follow shutdown, but '" + item + "' does");
            } else if (item.matches("fail [1-9][0-9]{0,5}") && fault == 0 && i + 1 < items.length) {
                fault = Integer.parseInt(item.substring("fail ".length()));
            } else if (!item.equals("init")) {
                calls.add(call(item).failing(fault));
                fault = 0;
            } else if (i > 0) {
                throw new BadInputException("init is called only first, and never under fail");
            }
        }
        return of(calls);
    }

    private static Call call(String words) {
        return Arrays.stream(Verb.values())
                .flatMap(verb -> Call.all(verb).stream())
                .filter(call -> call.words().equals(words))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + words + "' is not a call; between commas, use init,"
                        + " sleep, wake, display on|off, mirror 0|1 0|1, brightness 0..255, format 16|18|24 and"
                        + " shutdown, each perhaps after fail N"));
    }

    int size() {
        return calls.size();
    }

    List<Call> afterInit() {
        return calls.subList(1, calls.size());
    }

    Script first(int count) {
        return new Script(calls.subList(0, count));
    }

    @Override
    public int compareTo(Script other) {
        return SIMPLER.compare(this, other);
    }

    @Override
    public String toString() {
        return calls.stream().map(Call::toString).collect(Collectors.joining(", "));
    }
}
