package dev.panelcert.properties.internal.certify;

import dev.panelcert.spec.internal.Verb;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Tuple;
import net.jqwik.api.sessions.JqwikSession;

/**
 * The sequences of a run. Random ones from jqwik take turns with a directed list, so that a short bug is found under
 * every seed, and a long one is hunted from the start.
 */
final class Scripts {
    private static final int BATCH = 500;
    private static final int MOST_LEAD = 100;
    private static final int MOST_PHRASES = 16;
    private static final int MOST_FAULTS = 128;

    private static final int FEW_CYCLES = 10;

    /** Enough to wrap a counter of 8 bits. */
    private static final int MANY_CYCLES = 260;

    private final Adapter.Support support;
    private final List<Verb> verbs;
    private final Random random;
    private final Deque<Script> directed = new ArrayDeque<>();
    private final Deque<Script> generated = new ArrayDeque<>();
    private final Set<String> faulted = new HashSet<>();
    private boolean directedTurn;

    /** How many directed ones go first. A crash cannot be shrunk, so it is best met in a short sequence. */
    private int lead;

    Scripts(Adapter.Support support, long seed, int tries) {
        lead = Math.min(tries / 10, MOST_LEAD);
        this.support = support;
        verbs = support.verbs().stream()
                .filter(verb -> verb != Verb.INIT && verb != Verb.SHUTDOWN)
                .sorted()
                .toList();
        random = new Random(seed);
        direct();
    }

    /** One form of each call stands for the rest. */
    static List<Call> alphabet(Adapter.Support support) {
        return support.verbs().stream()
                .filter(verb -> verb != Verb.INIT)
                .sorted()
                .flatMap(verb -> Call.edges(verb).stream())
                .toList();
    }

    Script next() {
        directedTurn = lead > 0 || !directedTurn;
        lead = Math.max(0, lead - 1);
        if (directedTurn && !directed.isEmpty()) {
            return directed.remove();
        }
        if (generated.isEmpty()) {
            generate();
        }
        return generated.remove();
    }

    /** Once a call is seen to make so many writes, each of them is refused in turn, and the call is tried again. */
    void learn(Script script, Tape tape) {
        Tape.Turn last = tape.turns().get(tape.turns().size() - 1);
        Call call = last.call();
        if (!support.faults()
                || !directedTurn
                || script.size() > 3
                || call.verb() == Verb.INIT
                || call.fault() > 0
                || !faulted.add(call + " " + last.writes())) {
            return;
        }
        for (int write = Math.min(last.writes(), MOST_FAULTS); write > 0; write--) {
            List<Call> calls = new ArrayList<>(script.first(script.size() - 1).afterInit());
            calls.addAll(List.of(call.failing(write), call));
            directed.addFirst(Script.of(calls));
        }
    }

    private void direct() {
        List<Call> alphabet = alphabet(support);
        directed.add(Script.of());
        alphabet.forEach(call -> directed.add(Script.of(call)));
        if (verbs.containsAll(List.of(Verb.SLEEP, Verb.WAKE))) {
            Call sleep = Call.of(Verb.SLEEP);
            Call wake = Call.of(Verb.WAKE);
            directed.add(Script.of(sleep, wake));
            directed.add(Script.of(repeated(List.of(sleep, wake), FEW_CYCLES)));
            for (Call call : alphabet) {
                directed.add(Script.of(call, sleep, wake));
                directed.add(Script.of(sleep, call, wake));
                directed.add(Script.of(sleep, wake, call));
                directed.add(Script.of(call, sleep, wake, call));
            }
            directed.add(Script.of(repeated(List.of(sleep, wake), MANY_CYCLES)));
        }
        for (Verb verb : verbs) {
            directed.add(Script.of(repeated(Call.all(verb), 2)));
        }
        for (Call first : alphabet) {
            if (first.verb() != Verb.SHUTDOWN) {
                alphabet.forEach(second -> directed.add(Script.of(first, second)));
            }
        }
    }

    /** jqwik keeps its generators in a session, of which there may be one at a time. */
    private void generate() {
        synchronized (Scripts.class) {
            JqwikSession.run(() -> {
                RandomGenerator<Script> scripts = scripts().generator(1000);
                for (int i = 0; i < BATCH; i++) {
                    generated.add(scripts.next(random).value());
                }
            });
        }
    }

    private Arbitrary<Script> scripts() {
        Arbitrary<Integer> faults = !support.faults()
                ? Arbitraries.just(0)
                : Arbitraries.frequencyOf(
                        Tuple.of(4, Arbitraries.just(1)),
                        Tuple.of(4, Arbitraries.integers().between(2, 3)),
                        Tuple.of(1, Arbitraries.integers().between(4, 16)));
        Arbitrary<List<Call>> body = verbs.isEmpty()
                ? Arbitraries.just(List.of())
                : phrases(faults)
                        .list()
                        .ofMinSize(2)
                        .ofMaxSize(MOST_PHRASES)
                        .map(phrases -> phrases.stream().flatMap(List::stream).toList());
        return Combinators.combine(body, Arbitraries.of(0, 1, 2, 3), faults).as((calls, ending, fault) -> {
            List<Call> all = new ArrayList<>(calls);
            if (ending < 2 && support.verbs().contains(Verb.SHUTDOWN)) {
                all.add(Call.of(Verb.SHUTDOWN).failing(ending * fault));
            }
            return Script.of(all);
        });
    }

    /** A call; one that is repeated; one that fails, and is or is not tried again; or two in turn. */
    private Arbitrary<List<Call>> phrases(Arbitrary<Integer> faults) {
        Arbitrary<Call> calls = Arbitraries.oneOf(verbs.stream()
                .map(verb -> Arbitraries.oneOf(Arbitraries.of(Call.edges(verb)), Arbitraries.of(Call.all(verb))))
                .toList());
        Arbitrary<Integer> times = Arbitraries.integers().between(2, 5);
        Arbitrary<List<Call>> naps = verbs.containsAll(List.of(Verb.SLEEP, Verb.WAKE))
                ? Arbitraries.just(List.of(Call.of(Verb.SLEEP), Call.of(Verb.WAKE)))
                : calls.map(List::of);
        return Arbitraries.frequencyOf(
                Tuple.of(10, calls.map(List::of)),
                Tuple.of(2, naps),
                Tuple.of(2, calls.map(call -> List.of(call, call))),
                Tuple.of(3, Combinators.combine(calls, faults).as((call, n) -> List.of(call.failing(n)))),
                Tuple.of(3, Combinators.combine(calls, faults).as((call, n) -> List.of(call.failing(n), call))),
                Tuple.of(1, Combinators.combine(calls, calls, times).as((a, b, n) -> repeated(List.of(a, b), n))));
    }

    private static List<Call> repeated(List<Call> calls, int times) {
        return Collections.nCopies(times, calls).stream().flatMap(List::stream).toList();
    }
}
