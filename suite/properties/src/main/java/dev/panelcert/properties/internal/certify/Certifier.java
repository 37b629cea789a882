package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Subject;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Certifies one driver. The search has a thread of its own, so that a driver which hangs can be given up on. */
public final class Certifier {
    public static final int DEFAULT_TRIES = 1000;
    private static final long WATCH_MILLIS = 50;

    /**
     * How to search.
     *
     * @param tries how many sequences to run before shrinking, or 0 for the default, which also has a time limit
     * @param calls the only sequence to run, or null to search
     * @param replay tells a user how to run one sequence again
     * @param stop ends the search before its next sequence
     */
    public record Options(
            long seed,
            int tries,
            boolean strict,
            @Nullable Script calls,
            Function<Script, String> replay,
            BooleanSupplier stop) {
        public Options(long seed, int tries, boolean strict, @Nullable Script calls, Function<Script, String> replay) {
            this(seed, tries, strict, calls, replay, () -> false);
        }
    }

    private final DeviceSpec device;
    private final Calls calls;
    private final Options options;

    /** Throws BadInputException for a device that describes no call. */
    public Certifier(Device chip, Options options) {
        device = DeviceSpec.of(chip);
        if (device.calls() == null) {
            throw new BadInputException("the description of the " + device.name() + " does not say what a driver's"
                    + " calls must achieve, so none can be certified; judge a trace with `check`, or add a calls.toml"
                    + " (see docs/spec-format.md) and name its folder with --spec");
        }
        calls = device.calls();
        this.options = options;
    }

    /** Runs the search, and closes the adapter. Whatever the driver does, this gives a result. */
    public Result certify(String name, Adapter adapter) {
        Trials trials = new Trials(device, calls, options.strict(), adapter);
        Search search = new Search(options, adapter, trials);
        Throwable failure;
        Script underWay;
        try (adapter) {
            failure = watch(search, adapter);
            underWay = trials.underWay();
        }
        Problem problem = null;
        if (failure instanceof AdapterFailure) {
            problem = new Problem(
                    0,
                    failure.getMessage()
                            + (underWay == null
                                    ? ""
                                    : "\nreplay: " + options.replay().apply(underWay))
                            + adapter.evidence());
        } else if (failure != null) {
            problem = Problem.of(failure);
        }
        synchronized (trials) {
            if (failure instanceof AdapterFailure broken && broken.outOfStep()) {
                trials.witnesses.clear();
                trials.coverage.clear();
            }
            return result(new Subject(name, null, "live driver", device), trials, search.caveats, problem);
        }
    }

    private @Nullable Throwable watch(Search search, Adapter adapter) {
        FutureTask<Boolean> task = new FutureTask<>(() -> search.run(device), true);
        Thread thread = new Thread(task, "certify");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                task.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
                return null;
            } catch (ExecutionException failure) {
                return failure.getCause();
            } catch (InterruptedException interrupted) {
                task.cancel(true);
                Thread.currentThread().interrupt();
                return new AdapterFailure("the run was interrupted");
            } catch (TimeoutException stillRunning) {
                String overdue = adapter.overdue();
                if (overdue != null && task.cancel(true)) {
                    return new AdapterFailure(overdue);
                }
            }
        }
    }

    private Result result(Subject subject, Trials trials, List<String> caveats, @Nullable Problem stopped) {
        List<Trials.Witness> witnesses = new ArrayList<>(trials.witnesses.values());
        if (stopped == null && options.calls() == null) {
            witnesses.addAll(neverAccepted(trials));
        }
        witnesses.sort(Comparator.comparing((Trials.Witness each) -> severity(each), Comparator.reverseOrder())
                .thenComparing(Trials.Witness::script)
                .thenComparingInt(each -> each.findings().get(0).line()));
        boolean failed = !witnesses.isEmpty() && severity(witnesses.get(0)) == Severity.ERROR;
        Problem problem = stopped == null && !failed && trials.judged == 0
                ? new Problem(0, "nothing to judge: the driver printed no event that the datasheet has a rule for")
                : stopped;
        Outcome state = failed ? witnesses.get(0).outcome() : trials.first;
        List<String> assumptions = new ArrayList<>();
        if (trials.first != null) {
            assumptions.addAll(trials.first.assumptions());
            assumptions.addAll(calls.assumes());
        }
        assumptions.addAll(caveats);
        Certification run = new Certification(
                failed ? Outcome.Verdict.FAIL : problem == null ? Outcome.Verdict.PASS : Outcome.Verdict.UNJUDGED,
                options.seed(),
                trials.sequences,
                trials.calls,
                witnesses.stream().map(this::example).toList(),
                trials.judged,
                trials.notJudged,
                List.copyOf(assumptions),
                Map.copyOf(trials.coverage),
                state);
        return new Result(subject, run.verdict(), run, run.findings(), run.assumptions(), problem);
    }

    /** The protocol lets a call say error at any time, but one that always does has shown nothing. */
    private List<Trials.Witness> neverAccepted(Trials trials) {
        List<Trials.Witness> witnesses = new ArrayList<>();
        trials.declined.forEach((verb, first) -> {
            Calls.Duty duty = calls.duties().get(verb);
            if (duty != null && !trials.accepted.contains(verb)) {
                RuleSpec rule = duty.effect();
                Finding finding = new Remark(
                        rule.id(),
                        Severity.WARNING,
                        first.tape().turns().get(first.script().size() - 1).last(),
                        "every call of " + verb.word() + " ended in an error, so its effect was never seen",
                        "make it work, or do not list it as supported",
                        rule.source());
                witnesses.add(new Trials.Witness(first.script(), first.tape(), first.outcome(), List.of(finding)));
            }
        });
        return witnesses;
    }

    private static Severity severity(Trials.Witness witness) {
        return witness.findings().get(0).severity();
    }

    private Certification.Example example(Trials.Witness witness) {
        Script script = witness.script();
        return new Certification.Example(
                script.calls().stream().map(Call::words).toList(),
                script.toString(),
                witness.tape().trace(script.size()),
                options.replay().apply(script),
                witness.findings());
    }
}
