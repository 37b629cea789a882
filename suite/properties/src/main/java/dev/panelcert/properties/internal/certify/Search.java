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
import java.util.function.BooleanSupplier;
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
        trials.run(script, () -> false);
    }

    private void explore(Adapter.Support support) {
        int tries = options.tries() == 0 ? Certifier.DEFAULT_TRIES : options.tries();
        Scripts scripts = new Scripts(support, options.seed(), tries);
        BooleanSupplier up = options.tries() == 0 ? after(TO_SEARCH) : () -> false;
        for (int i = 1; i <= tries && (i == 1 || !options.stop().getAsBoolean()); i++) {
            Script script = scripts.next();
            Tape tape = trials.run(script, up).tape();
            if (up.getAsBoolean()) {
                caveats.add("time ran out, so the search stopped in sequence " + i + " of " + tries
                        + "; --tries sets a number with no time limit");
                return;
            }
            scripts.learn(script, tape);
        }
    }

    /** Each error gets a step in turn, so that a long one cannot use up the others' time. */
    private void shrink(List<Call> alphabet) {
        BooleanSupplier up =
                after(options.tries() == 0 || options.stop().getAsBoolean() ? TO_SHRINK : TO_SHRINK_AT_LEISURE);
        Set<Script> tried = new HashSet<>();
        List<Trials.Witness> before = List.of();
        while (!up.getAsBoolean() && !before.equals(witnesses())) {
            before = witnesses();
            for (Trials.Breach breach : errors()) {
                Shrinks.step(
                        witness(breach).script(),
                        alphabet,
                        candidate -> up.getAsBoolean() || (tried.add(candidate) && shows(candidate, breach, up)));
            }
        }
        for (Trials.Breach breach : errors()) {
            if (!up.getAsBoolean() && !shows(witness(breach).script(), breach, up) && !up.getAsBoolean()) {
                caveats.add("the calls that broke " + breach.rule() + " did not do so again; the driver is not"
                        + " repeatable, or keeps state from one start to the next");
            }
        }
        if (up.getAsBoolean()) {
            caveats.add("shrinking ran out of time, so a failure may need fewer calls than are shown");
        }
    }

    private boolean shows(Script script, Trials.Breach breach, BooleanSupplier up) {
        return trials.run(script, up).breaches().contains(breach);
    }

    private static BooleanSupplier after(Duration time) {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start > time.toNanos();
    }

    private List<Trials.Witness> witnesses() {
        return errors().stream().map(this::witness).toList();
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
