package dev.panelcert.properties.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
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
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A live driver under the certify engine. Each batch has a new adapter and a new seed, and threads may share a hunt. */
public final class DriverHunt implements Hunt {
    /** The entry for the adapter itself, which also counts the sequences. The rules' entries start with it. */
    private static final String DRIVER = "driver";

    private static final String WARNING = "warning: ";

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
        return Stream.concat(Stream.of(adapter()), rules().stream().map(this::entry))
                .toList();
    }

    private Entry adapter() {
        return Entry.planned(
                device.id(), DRIVER, DRIVER, "The driver answers every call, and gives something to judge", List.of());
    }

    private Entry entry(Rule rule) {
        return Entry.planned(
                device.id(),
                DRIVER + rule.id().substring(device.id().length()),
                rule.area(),
                rule.id() + ": the driver keeps it. " + rule.summary(),
                List.of(rule.source()));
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
                && !(wasStrict && !setting.strict() && retried.message().startsWith(WARNING));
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
            entries.add(adapter().ran(start, Status.PASSED, "", run.sequences(), run.coverage(), null));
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
                    : new Failure(device.id(), DRIVER, batch, count, Aims.ANY, command(), script, "", replay);
            entries.add(
                    adapter().ran(start, Status.BROKEN, problem.message(), run.sequences(), run.coverage(), failure));
        }
        if (run.judged() > 0 || !run.examples().isEmpty()) {
            rules().forEach(rule -> entries.add(entry(rule, run, result)));
        }
        return entries;
    }

    private Entry entry(Rule rule, Certification run, Result result) {
        Entry entry = entry(rule);
        Instant now = Instant.now();
        // Errors come first.
        Finding finding = result.findings().stream()
                .filter(each -> each.rule().equals(rule.id()))
                .findFirst()
                .orElse(null);
        if (finding == null || finding.severity() != Severity.ERROR) {
            for (Result.Waived waived : result.waived()) {
                if (waived.finding().rule().equals(rule.id())) {
                    String message = message(waived.finding(), run) + "; waived because: " + waived.reason();
                    return entry.ran(now, Status.WAIVED, message, 0, Map.of(), null);
                }
            }
        }
        if (finding != null) {
            Certification.Example example = Objects.requireNonNull(run.example(finding));
            String message = message(finding, run);
            return switch (finding.severity()) {
                case ERROR ->
                    entry.ran(
                            now,
                            Status.FAILED,
                            message,
                            0,
                            Map.of(),
                            new Failure(
                                    device.id(),
                                    entry.property(),
                                    run.seed(),
                                    1,
                                    Aims.ANY,
                                    command(),
                                    example.script(),
                                    example.trace(),
                                    example.replay()));
                case WARNING -> entry.ran(now, Status.PASSED, WARNING + message, 0, Map.of(), null);
                case NOTE -> entry.ran(now, Status.SKIPPED, message, 0, Map.of(), null);
            };
        }
        return run.coverage()
                                .getOrDefault(rule.id(), new Outcome.Coverage(0, 0))
                                .met()
                        > 0
                ? entry.ran(now, Status.PASSED, "", 0, Map.of(), null)
                : entry.ran(now, Status.SKIPPED, "no call put the rule to the test", 0, Map.of(), null);
    }

    private static String message(Finding finding, Certification run) {
        return finding.message() + " (calls: "
                + Objects.requireNonNull(run.example(finding)).script() + ")";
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
