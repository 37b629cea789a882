package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.calls.Step.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells commands from data where no single call does, by the pattern of a whole walk. */
final class Framing {
    private Framing() {}

    static List<Step> resolve(List<Step> steps) {
        return withoutCounts(resolveWords(steps));
    }

    /** The steps with each word as a command or a datum if they are 9-bit words, and otherwise as something unknown. */
    private static List<Step> resolveWords(List<Step> steps) {
        boolean ninth = false;
        boolean wider = false;
        boolean commands = false;
        boolean data = false;
        for (Step step : steps) {
            ninth |= step.kind() == Kind.WORD && step.value() > 0xFF;
            wider |= step.kind() == Kind.WORD && step.value() > 0x1FF;
            commands |= step.kind() == Kind.COMMAND;
            data |= step.kind() == Kind.DATA;
        }
        List<Step> resolved = new ArrayList<>(steps.size());
        for (Step step : steps) {
            if (step.kind() != Kind.WORD) {
                resolved.add(step);
            } else if (ninth && !wider && step.known()) {
                resolved.add(step.as(step.value() > 0xFF ? Kind.DATA : Kind.COMMAND, step.value() & 0xFF));
            } else if (commands && !data && !ninth) {
                // Beside writeCommand(), a plain write() can only be for data.
                resolved.add(step.as(Kind.DATA, step.value()));
            } else {
                String why =
                        step.known() ? "nothing says whether the word sent here is a command or data" : step.text();
                resolved.add(new Step(Kind.SENDER, -1, why, step.line(), step.branch(), step.callee()));
            }
        }
        return resolved;
    }

    /**
     * Code for a DSI bridge announces each packet's length, before the command or just after it, with a call that
     * looks like any other. It shows in that nearly every write has its own length in that place.
     */
    private static List<Step> withoutCounts(List<Step> steps) {
        List<List<Integer>> writes = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).kind() == Kind.COMMAND) {
                writes.add(new ArrayList<>());
            }
            if (steps.get(i).sends() && !writes.isEmpty()) {
                writes.get(writes.size() - 1).add(i);
            }
        }
        for (int place = 0; place < 2; place++) {
            Set<Integer> lengths = new HashSet<>();
            int right = 0;
            for (List<Integer> write : writes) {
                if (write.size() > 1 && steps.get(write.get(place)).value() == write.size() - place - 1) {
                    right++;
                    lengths.add(write.size());
                }
            }
            if (right > 2 && lengths.size() > 1 && right * 4 >= writes.size() * 3) {
                return drop(steps, writes, place);
            }
        }
        return steps;
    }

    private static List<Step> drop(List<Step> steps, List<List<Integer>> writes, int place) {
        for (List<Integer> write : writes) {
            if (write.size() < 2) {
                continue;
            }
            Step count = steps.get(write.get(place));
            Step command = steps.get(write.get(1 - place));
            int listed = write.size() - place - 1;
            boolean wrong = count.known() && count.value() != listed;
            String text = wrong
                    ? "a length of " + count.value() + " is announced, and " + listed + " bytes follow"
                    : "each write is taken to announce its length " + (place == 0 ? "before" : "after")
                            + " its command";
            steps.set(
                    write.get(place),
                    new Step(
                            wrong ? Kind.MISMATCH : Kind.ASSUMPTION,
                            -1,
                            text,
                            count.line(),
                            count.branch(),
                            count.callee()));
            steps.set(write.get(1 - place), command.as(Kind.COMMAND, command.value()));
        }
        return steps;
    }
}
