package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.calls.Step.Kind;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins the steps of a walk into writes and waits, for one path through its branches. */
final class Assembly {
    /** From this many commands on, code sets a panel up, and does not just switch something. */
    static final int LONG = 8;

    private final SourceSequence sequence;
    private final @Nullable Branch place;
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    /** What came after the open command. Data may still follow, and belongs to it even across a wait. */
    private final List<SourceSequence.Placed> after = new ArrayList<>();

    private @Nullable Step open;
    private @Nullable String doubt;
    /** Why data that comes now may belong to a command that was not understood. */
    private @Nullable String stranger;

    private Assembly(SourceSequence sequence, @Nullable Branch place) {
        this.sequence = sequence;
        this.place = place;
    }

    /** Fills the sequence with what is done if the code in {@code place} runs. */
    static void join(List<Step> steps, @Nullable Branch place, SourceSequence sequence) {
        Assembly assembly = new Assembly(sequence, place);
        for (Branch branch = place; branch != null; branch = branch.outer) {
            sequence.assume(branch.assumption());
        }
        int first = steps.size();
        int last = -1;
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).sends() && !Branch.exclusive(steps.get(i).branch(), place)) {
                first = Math.min(first, i);
                last = i;
            }
        }
        for (int i = 0; i < steps.size(); i++) {
            if (!Branch.exclusive(steps.get(i).branch(), place)) {
                assembly.take(steps.get(i), i < first, i > last);
            }
        }
        assembly.close();
    }

    private void take(Step step, boolean leading, boolean trailing) {
        Branch branch = step.branch();
        String maybe = branch == null || Branch.holdsAt(branch, place) ? null : branch.reason();
        String why = maybe != null ? maybe : step.known() ? null : step.text();
        switch (step.kind()) {
            case COMMAND -> command(step, maybe, why);
            case DATA -> {
                if (open == null) {
                    open = step.as(Kind.COMMAND, -1);
                    doubt = "data is sent with no command before it";
                }
                data.write((int) step.value());
                doubt = doubt == null ? stranger : doubt;
                doubt = doubt == null ? why : doubt;
            }
            case WAIT, PAUSE -> {
                // Before the first write and after the last, only the function's own sure waits are its sequence.
                if (!(leading || trailing) || (step.kind() == Kind.WAIT && why == null)) {
                    emit(why == null ? new Event.Delay(step.value()) : new Event.UnknownDelay(why), step.line());
                }
            }
            case READ -> read();
            case STRANGER -> {
                stranger = step.text();
                if (!leading && !trailing) {
                    emit(new Event.UnknownDelay(step.text()), step.line());
                }
            }
            case SENDER, TABLE -> sender(step, leading);
            case ASSUMPTION -> sequence.assume(step.text());
            case MISMATCH ->
                sequence.report(
                        SourceRule.LENGTH_MISMATCH, step.line(), step.text(), "correct the length, or the bytes");
            case OVERFLOW ->
                sequence.report(SourceRule.BYTE_OVERFLOW, step.line(), step.text(), "write a value from 0x00 to 0xFF");
            default -> {}
        }
    }

    private void command(Step step, @Nullable String maybe, @Nullable String why) {
        Step before = open;
        boolean sameArm = before != null && Objects.equals(before.branch(), step.branch());
        close();
        Branch branch = step.branch();
        if (!sameArm && before != null && !Branch.holdsAt(before.branch(), place)) {
            // The two commands may never follow each other.
            emit(new Event.UnknownDelay(Objects.requireNonNull(before.branch()).reason()), before.line());
        }
        if (!sameArm && maybe != null && branch != null && branch.guard != null) {
            sequence.report(SourceRule.UNDECIDED, step.line(), "these calls are not judged: " + maybe, "");
        }
        open = step;
        doubt = why;
    }

    private void read() {
        if (open != null && doubt == null && data.size() == 0) {
            sequence.add(new Event.Read((int) open.value(), Bytes.NONE), open.line());
            sequence.events().addAll(after);
            open = null;
            close();
        }
    }

    private void sender(Step step, boolean leading) {
        if (leading) {
            sequence.assume("what line " + step.line() + " does before the first write is left out: " + step.text());
            return;
        }
        if (open != null && doubt == null && data.size() == 0 && after.isEmpty() && step.kind() == Kind.SENDER) {
            doubt = "its data may come from line " + step.line() + ": " + step.text();
        }
        close();
        emit(new Event.UnknownDelay(step.text()), step.line());
        emit(new Event.UnknownWrite(-1, step.text()), step.line());
    }

    private void emit(Event event, int line) {
        List<SourceSequence.Placed> events = open == null ? sequence.events() : after;
        if (event instanceof Event.Delay
                || events.isEmpty()
                || !events.get(events.size() - 1).event().equals(event)) {
            events.add(new SourceSequence.Placed(event, line));
        }
    }

    private void close() {
        if (open != null) {
            int address = (int) open.value();
            sequence.add(
                    doubt != null
                            ? new Event.UnknownWrite(address, doubt)
                            : new Event.Write(address, Bytes.copyOf(data.toByteArray(), 0, data.size())),
                    open.line());
            sequence.events().addAll(after);
        }
        open = null;
        doubt = null;
        stranger = null;
        data.reset();
        after.clear();
    }
}
