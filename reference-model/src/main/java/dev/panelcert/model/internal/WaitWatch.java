package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Judges waits, and follows the truth of the conditions that waits and effects are timed from. */
final class WaitWatch {
    private static final double PICOSECOND = 1e-12;
    private static final Values.Place LONG_AGO = new Values.Place(0, 0, Long.MIN_VALUE);

    private final Plan plan;
    private final Values values;
    private final Access access;
    private final Ledger ledger;
    private final Wait[] waits;
    private final Values.@Nullable Place[] started;
    private final @Nullable Register[] startedBy;
    /** Whether a wait was started with its {@code given} unknown, so that it may not apply. */
    private final boolean[] doubtful;

    private final double[] truth;
    private final Values.Place[] trueSince;
    private long lastUnknownDelay = -1;

    WaitWatch(Plan plan, Values values, Access access, Ledger ledger, boolean fragment) {
        this.plan = plan;
        this.values = values;
        this.access = access;
        this.ledger = ledger;
        waits = plan.device.waits().toArray(new Wait[0]);
        started = new Values.Place[waits.length];
        startedBy = new Register[waits.length];
        doubtful = new boolean[waits.length];
        truth = new double[plan.conditions.size()];
        trueSince = new Values.Place[truth.length];
        Arrays.fill(trueSince, fragment ? LONG_AGO : values.here());
        for (int i = 0; i < truth.length; i++) {
            truth[i] = plan.conditions.get(i).eval(values.slots);
        }
    }

    /** The truth of each condition now. Until it is passed to {@link #follow}, waits see the state before. */
    double[] look() {
        double[] now = new double[truth.length];
        for (int i = 0; i < now.length; i++) {
            now[i] = plan.conditions.get(i).eval(values.slots);
        }
        return now;
    }

    boolean rose(int condition, double[] now) {
        return truth[condition] == 0 && Formula.isTrue(now[condition]);
    }

    void follow(double[] now) {
        for (int i = 0; i < now.length; i++) {
            if (Formula.isTrue(now[i]) && !Formula.isTrue(truth[i])) {
                trueSince[i] = values.here();
            }
            truth[i] = now[i];
        }
    }

    /** Whether a condition has been true for {@code min}, or may have been, across a delay of unknown length. */
    boolean hasHeld(Formula condition, Formula min) {
        int index = plan.condition(condition);
        return Formula.isTrue(truth[index]) && (isUncertain(trueSince[index]) || !isShort(trueSince[index], min));
    }

    void start(int position) {
        double given = waits[position].given().eval(values.slots);
        if (given != 0) {
            doubtful[position] = Double.isNaN(given);
            started[position] = values.here();
            startedBy[position] = access.active ? access.register : null;
        }
    }

    /** A reset by pin or power ends whatever a command had set going. */
    void forgetCommands() {
        for (int i = 0; i < waits.length; i++) {
            if (waits[i].after() instanceof Trigger.Traffic) {
                started[i] = null;
            }
        }
    }

    void unknownDelay() {
        lastUnknownDelay = values.event;
    }

    void end(int position) {
        Wait wait = waits[position];
        if ((wait.held() == null && started[position] == null) || !wait.when().holds(values.slots)) {
            return;
        }
        Values.Place start = started[position];
        started[position] = null;
        if (wait.held() != null) {
            int index = plan.condition(wait.held());
            if (Double.isNaN(truth[index])) {
                return;
            }
            start = truth[index] == 0 ? null : trueSince[index];
        }
        Values.Place from = start;
        if (from != null && !isShort(from, wait.min())) {
            ledger.met(wait.rule());
        } else if (from != null
                && (doubtful[position]
                        || isUncertain(from)
                        || Double.isNaN(wait.min().eval(values.slots)))) {
            ledger.unjudged(
                    wait.rule(),
                    values.here(),
                    () -> new Ledger.Words("the wait from " + afterLabel(position) + " to " + beforeLabel(wait)
                            + " is not judged, as " + (doubtful[position] ? "the chip's state before it" : "its length")
                            + " is not known"));
        } else {
            ledger.breach(wait.rule(), wait.rule().severity(), values.here(), () -> tooEarly(position, from));
        }
    }

    /** True too where the time that is needed is unknown. */
    private boolean isShort(Values.Place start, Formula min) {
        double longest = since(start) + values.samplePeriod;
        return start.time() != Long.MIN_VALUE && !(Formula.difference(longest, min.eval(values.slots)) >= 0);
    }

    private boolean isUncertain(Values.Place start) {
        return lastUnknownDelay > start.event();
    }

    private double since(Values.Place start) {
        return (values.time - start.time()) * PICOSECOND;
    }

    private Ledger.Words tooEarly(int position, Values.@Nullable Place start) {
        Wait wait = waits[position];
        if (Formula.difference(wait.min().eval(values.slots), PICOSECOND) == 0) {
            // The clock's one tick stands for an order with no stated delay, so there is no time to quote.
            return new Ledger.Words(wait.rule().summary());
        }
        String needed = Unit.SECOND.format(wait.min().eval(values.slots));
        if (start == null) {
            return new Ledger.Words(beforeLabel(wait) + " came before " + afterLabel(position)
                    + ", and must come at least " + needed + " after it");
        }
        String gap = values.time == start.time() ? "with no wait" : Unit.SECOND.format(since(start));
        String fix = "wait at least " + needed + " after " + afterLabel(position)
                + (start.line() > 0 ? " on line " + start.line() : "");
        return new Ledger.Words(
                beforeLabel(wait) + " came " + gap + " after " + afterLabel(position) + "; the chip needs " + needed,
                wait.rule().fix().isEmpty() ? fix : "",
                "");
    }

    private String afterLabel(int position) {
        Wait wait = waits[position];
        Register register = startedBy[position];
        if (!wait.afterLabel().isEmpty()) {
            return wait.afterLabel();
        }
        return register != null
                ? register.label()
                : wait.after() == null ? "`" + wait.held() + "`" : label(wait.after());
    }

    private String beforeLabel(Wait wait) {
        if (wait.before() instanceof Trigger.Traffic) {
            return access.label();
        }
        return wait.beforeLabel().isEmpty() ? label(wait.before()) : wait.beforeLabel();
    }

    private static String label(Trigger trigger) {
        if (trigger instanceof Trigger.Becomes becomes) {
            return "`" + becomes.condition() + "`";
        }
        return trigger == Trigger.Moment.RESET
                ? "the reset"
                : trigger == Trigger.Moment.END ? "the end" : "the command";
    }
}
