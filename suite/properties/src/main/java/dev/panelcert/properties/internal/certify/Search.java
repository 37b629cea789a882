package dev.panelcert.properties.internal.certify;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Verb;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** The hunt: it runs the sequences, and then shrinks what each error needs. */
final class Search {
    /** Together they keep a default run under 15 s, even with a slow adapter. */
    private static final Duration TO_SEARCH = Duration.ofSeconds(8);

    private static final Duration TO_SHRINK = Duration.ofSeconds(3);
    private static final Duration TO_SHRINK_AT_LEISURE = Duration.ofMinutes(1);

    /** What the reader of the result must know about the search. */
    final List<String> caveats = new CopyOnWriteArrayList<>();

    private final Certifier.Options options;
    private final Adapter adapter;
    private final Trials trials;

    Search(Certifier.Options options, Adapter adapter, Trials trials) {
        this.options = options;
        this.adapter = adapter;
        this.trials = trials;
    }

    void run(DeviceSpec device) {
        Adapter.Support support = adapter.hello(device.id());
        noteGaps(device, support);
        Script given = options.calls();
        if (given != null) {
            replay(given, support);
        } else {
            explore(support);
            shrink(Scripts.alphabet(support));
        }
        if (trials.faultsDue > 0 && trials.refusals == 0) {
            throw new AdapterFailure("the adapter supports bus-faults, but never printed `refused`, though "
                    + trials.faultsDue + " of its calls made the write that `fail` had named");
        }
        adapter.finish();
    }

    private void noteGaps(DeviceSpec device, Adapter.Support support) {
        String lacking = Arrays.stream(Verb.values())
                .filter(verb -> !support.verbs().contains(verb))
                .map(Verb::word)
                .collect(Collectors.joining(", "));
        if (!lacking.isEmpty() || !support.faults()) {
            caveats.add("not supported by the driver, so not tried: " + lacking
                    + (support.faults() ? "" : lacking.isEmpty() ? "bus-faults" : ", bus-faults"));
        }
        for (Verb verb : support.verbs()) {
            if (!Objects.requireNonNull(device.calls()).duties().containsKey(verb)) {
                caveats.add("no [[call]] of the " + device.name() + " describes " + verb.word()
                        + ", so its events are judged, but not its effect");
            }
        }
    }

    private void replay(Script script, Adapter.Support support) {
        for (Call call : script.calls()) {
            if (!support.verbs().contains(call.verb()) || (call.fault() > 0 && !support.faults())) {
                throw new AdapterFailure("the calls need "
                        + (support.verbs().contains(call.verb())
                                ? "bus-faults"
                                : call.verb().word()) + ", which the driver does not support");
            }
        }
        caveats.add("only these calls were made: " + script);
        trials.run(script);
    }

    private void explore(Adapter.Support support) {
        Scripts scripts = new Scripts(support, options.seed());
        int tries = options.tries() == 0 ? Certifier.DEFAULT_TRIES : options.tries();
        long start = System.nanoTime();
        for (int i = 0; i < tries; i++) {
            if (options.tries() == 0 && System.nanoTime() - start > TO_SEARCH.toNanos()) {
                caveats.add("time ran out, so the search stopped after " + i + " of " + tries
                        + " sequences; --tries sets a number with no time limit");
                return;
            }
            Script script = scripts.next();
            scripts.learn(script, trials.run(script).tape());
        }
    }

    /** Each error gets a step in turn, so that a long one cannot use up the others' time. */
    private void shrink(List<Call> alphabet) {
        long end = System.nanoTime() + (options.tries() == 0 ? TO_SHRINK : TO_SHRINK_AT_LEISURE).toNanos();
        Set<Script> tried = new HashSet<>();
        for (boolean moved = true; moved; ) {
            List<Trials.Witness> before = errors().stream().map(this::witness).toList();
            for (Trials.Breach breach : errors()) {
                Script script = witness(breach).script();
                Shrinks.step(
                        script,
                        alphabet,
                        candidate -> System.nanoTime() > end
                                || (tried.add(candidate)
                                        && trials.run(candidate).breaches().contains(breach)));
            }
            if (System.nanoTime() > end) {
                caveats.add("shrinking ran out of time, so a failure may need fewer calls than are shown");
                return;
            }
            moved = !before.equals(errors().stream().map(this::witness).toList());
        }
        for (Trials.Breach breach : errors()) {
            if (!trials.run(witness(breach).script()).breaches().contains(breach)) {
                caveats.add("the calls that broke " + breach.rule() + " did not do so again; the driver is not"
                        + " repeatable, or keeps state from one start to the next");
            }
        }
    }

    private List<Trials.Breach> errors() {
        return trials.witnesses.keySet().stream()
                .filter(breach -> breach.severity() == Severity.ERROR)
                .toList();
    }

    private Trials.Witness witness(Trials.Breach breach) {
        return Objects.requireNonNull(trials.witnesses.get(breach));
    }
}
