package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.certify.Certifier;
import dev.panelcert.properties.internal.certify.ProcessAdapter;
import dev.panelcert.properties.internal.certify.Script;
import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.properties.internal.results.Entry;
import dev.panelcert.properties.internal.results.Failure;
import dev.panelcert.properties.internal.results.Shard;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.DeviceSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A live driver under the certify engine. Each batch has a new adapter and a new seed, and threads may share a hunt. */
public final class DriverHunt implements Hunt {
    /** Results are saved after each batch, so the first are short. */
    private static final long FIRST_TRIES = 64;

    private static final int MOST_DOUBLINGS = 24;

    /**
     * How the driver is run.
     *
     * @param waive sets apart the findings of a batch that the user has excused
     * @param options those that a replay must repeat
     */
    public record Setting(
            List<String> command,
            Duration timeout,
            boolean strict,
            UnaryOperator<Result> waive,
            List<String> options) {}

    private final Device device;
    private final Setting setting;
    private final long seed;
    private final int tries;
    private final boolean timed;
    private final Shard shard;
    private final Replays replays;
    private final DriverEntries shown;
    private final AtomicLong batches = new AtomicLong();
    private volatile boolean broken;

    public DriverHunt(
            Device device, Setting setting, long seed, int tries, boolean timed, Shard shard, Replays replays) {
        this.device = device;
        this.setting = setting;
        this.seed = seed;
        this.tries = tries;
        this.timed = timed;
        this.shard = shard;
        this.replays = replays;
        shown = new DriverEntries(device, command());
        // Refuses a device that describes no call, before the folder is touched.
        certifier(seed, tries, null, () -> false);
    }

    /** The model's rules, and those for calls. */
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(device.rules());
        rules.addAll(Objects.requireNonNull(DeviceSpec.of(device).calls()).rules());
        return rules;
    }

    @Override
    public List<Entry> plan() {
        return Stream.concat(Stream.of(shown.adapter()), rules().stream().map(shown::entry))
                .toList();
    }

    @Override
    public List<Entry> retry(Failure failure) {
        if (!failure.device().equals(device.id()) || failure.driver().isEmpty()) {
            return List.of();
        }
        boolean whole = failure.calls().isEmpty();
        if (whole && !failure.driver().equals(command())) {
            return List.of();
        }
        return run(failure.seed(), failure.tries(), whole ? null : Script.parse(failure.calls()), () -> false);
    }

    /** Another driver's pass says nothing of it, and neither does a milder judgement of the same breach. */
    @Override
    public boolean mends(Failure failure, Entry retried) {
        boolean wasStrict = failure.replay().split(" --calls ", 2)[0].contains(" --strict");
        return failure.driver().equals(command())
                && retried.status() != Status.WAIVED
                && !(wasStrict && !setting.strict() && retried.message().startsWith(DriverEntries.WARNING));
    }

    @Override
    public List<Entry> next(BooleanSupplier stop) {
        long nth = batches.getAndIncrement();
        int count = timed ? (int) Math.min(tries, FIRST_TRIES << Math.min(nth, MOST_DOUBLINGS)) : tries;
        return run(Hunt.seed(seed, shard.place(nth)), count, null, stop);
    }

    private List<Entry> run(long batch, int count, @Nullable Script calls, BooleanSupplier stop) {
        Instant start = Instant.now();
        Result result = setting.waive()
                .apply(certifier(batch, count, calls, stop)
                        .certify(command(), new ProcessAdapter(setting.command(), setting.timeout())));
        Certification run = (Certification) Objects.requireNonNull(result.outcome());
        Problem problem = result.problem();
        if (calls != null && run.sequences() == 0) {
            // A driver need not support the calls that were saved for it. If it cannot start, the search says so.
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        if (problem == null) {
            String untried = run.assumptions().stream()
                    .filter(each -> each.startsWith("not supported"))
                    .findFirst()
                    .orElse("");
            entries.add(shown.adapter().ran(start, Status.PASSED, untried, run.sequences(), run.coverage(), null));
        } else if (problem.message().startsWith("nothing to judge") && (calls != null || stop.getAsBoolean())) {
            // Only a whole batch can tell that, as init alone may have nothing to write.
            return List.of();
        } else if (!isExiting()) {
            broken = true;
            String script = calls == null ? "" : calls.toString();
            String replay =
                    calls == null ? replay("--seed", "" + batch, "--tries", "" + count) : replay("--calls", script);
            Failure failure = run.sequences() == 0
                    ? null
                    : new Failure(
                            device.id(), DriverEntries.DRIVER, batch, count, Aims.ANY, command(), script, "", replay);
            entries.add(shown.adapter()
                    .ran(start, Status.BROKEN, problem.message(), run.sequences(), run.coverage(), failure));
        }
        if (run.judged() > 0 || !run.examples().isEmpty()) {
            rules().forEach(rule -> entries.add(shown.entry(rule, run, result)));
        }
        return entries;
    }

    /** As the JVM exits it kills the adapter, which is no fault of the driver's. */
    private static boolean isExiting() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException exiting) {
            return true;
        }
    }

    private Certifier certifier(long batch, int count, @Nullable Script calls, BooleanSupplier stop) {
        return new Certifier(
                device,
                new Certifier.Options(
                        batch, count, setting.strict(), calls, script -> replay("--calls", script.toString()), stop));
    }

    public String command() {
        return Replays.quoted(setting.command());
    }

    private String replay(String... search) {
        return replays.command(
                "certify",
                device.id(),
                Stream.of(setting.options(), List.of(search), List.of("--"), setting.command())
                        .flatMap(List::stream)
                        .toList());
    }

    @Override
    public boolean goesOn() {
        return !broken && (timed || batches.get() == 0);
    }

    @Override
    public double weight() {
        return 1;
    }
}
