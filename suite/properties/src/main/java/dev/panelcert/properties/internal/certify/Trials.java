package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Verb;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Runs sequences, and keeps what they show: the counts, and for each rule the simplest sequence that breaks it. */
final class Trials {

    /** What is followed on its own. A softened breach of a rule must not hide a plain one. */
    record Breach(String rule, Severity severity) {
        static Breach of(Finding finding) {
            return new Breach(finding.rule(), finding.severity());
        }
    }

    /** A sequence that shows a breach. It may be only the start of what is on the tape. */
    record Witness(Script script, Tape tape, Outcome outcome, List<Finding> findings) {}

    /** A sequence that has run. */
    record Run(Tape tape, Set<Breach> breaches) {}

    final Map<Breach, Witness> witnesses = new LinkedHashMap<>();
    final Map<String, Outcome.Coverage> coverage = new LinkedHashMap<>();

    /** The calls that said ok, and the first error of each that said one with no fault to cause it. */
    final Set<Verb> accepted = EnumSet.noneOf(Verb.class);

    final Map<Verb, Witness> declined = new EnumMap<>(Verb.class);

    long sequences;
    long calls;
    long judged;
    long notJudged;
    long faultsDue;
    long refusals;

    /** Of the first sequence. */
    @Nullable
    Outcome first;

    private final DeviceSpec device;
    private final Calls duties;
    private final boolean strict;
    private final Adapter adapter;
    private volatile Script running = Script.of();
    private volatile int reached;

    Trials(DeviceSpec device, Calls duties, boolean strict, Adapter adapter) {
        this.device = device;
        this.duties = duties;
        this.strict = strict;
        this.adapter = adapter;
    }

    /** The calls of the sequence under way, as far as the one under way, or null between sequences. */
    @Nullable
    Script underWay() {
        return reached == 0 ? null : running.first(reached);
    }

    /** Any start of a sequence is a sequence too, so one is cut short when the time is {@code up}. */
    Run run(Script script, BooleanSupplier up) {
        if (Thread.currentThread().isInterrupted()) {
            throw new AdapterFailure("the run was given up");
        }
        Tape tape = new Tape(device);
        running = script;
        sequences++;
        adapter.start(tape);
        String initError = null;
        for (int i = 0; i < script.size() && initError == null && (i == 0 || !up.getAsBoolean()); i++) {
            Call call = script.calls().get(i);
            reached = i + 1;
            calls++;
            tape.begin(call);
            Tape.Turn turn = tape.end(call, adapter.call(call, tape));
            initError = i == 0 ? turn.error() : null;
        }
        Run run = new Run(tape, record(script, tape));
        if (initError != null) {
            throw new AdapterFailure("init ended in an error, so there is no driver to certify: " + initError);
        }
        reached = 0;
        return run;
    }

    /** Synchronized, as the thread that gives up on a driver reads the records. */
    private synchronized Set<Breach> record(Script script, Tape tape) {
        List<Tape.Turn> turns = tape.turns();
        Judgement judgement = Judgement.of(device, duties, strict, tape, turns.size());
        count(judgement);
        for (int i = 0; i < turns.size(); i++) {
            Tape.Turn turn = turns.get(i);
            refusals += turn.refused() > 0 ? 1 : 0;
            faultsDue += turn.call().fault() > 0 && turn.writes() >= turn.call().fault() ? 1 : 0;
            if (turn.error() == null) {
                accepted.add(turn.call().verb());
            } else if (turn.refused() == 0) {
                declined.merge(
                        turn.call().verb(),
                        new Witness(script.first(i + 1), tape, judgement.outcome(), List.of()),
                        (old, next) -> next.script().size() < old.script().size() ? next : old);
            }
        }
        Set<Breach> breaches = new HashSet<>();
        for (Finding finding : judgement.findings()) {
            if (breaches.add(Breach.of(finding))) {
                witness(script, tape, judgement, finding);
            }
        }
        return breaches;
    }

    private void count(Judgement judgement) {
        Outcome outcome = judgement.outcome();
        first = first == null ? outcome : first;
        judged += outcome.judged();
        notJudged += outcome.notJudged();
        outcome.coverage().forEach(this::cover);
        judgement.met().forEach(rule -> cover(rule, new Outcome.Coverage(1, 0)));
        List<Finding> findings = judgement.findings();
        for (Finding finding : findings.subList(outcome.findings().size(), findings.size())) {
            cover(finding.rule(), new Outcome.Coverage(0, finding.severity() == Severity.NOTE ? 0 : 1));
        }
    }

    private void cover(String rule, Outcome.Coverage more) {
        coverage.merge(rule, more, (a, b) -> new Outcome.Coverage(a.met() + b.met(), a.tripped() + b.tripped()));
    }

    /** Keeps the shortest start of the sequence that shows the breach, if none that is simpler has. */
    private void witness(Script script, Tape tape, Judgement whole, Finding finding) {
        Breach breach = Breach.of(finding);
        Witness known = witnesses.get(breach);
        List<Tape.Turn> turns = tape.turns();
        for (int count = 1; count <= turns.size(); count++) {
            Script start = script.first(count);
            if (known != null && start.compareTo(known.script()) >= 0) {
                return;
            }
            // A finding may sit on an earlier call than the one after which it mattered.
            if (turns.get(count - 1).last() >= finding.line()) {
                Judgement part = count == turns.size() ? whole : Judgement.of(device, duties, strict, tape, count);
                List<Finding> findings = part.findings().stream()
                        .filter(each -> Breach.of(each).equals(breach))
                        .toList();
                if (!findings.isEmpty()) {
                    witnesses.put(breach, new Witness(start, tape, part.outcome(), findings));
                    return;
                }
            }
        }
    }
}
