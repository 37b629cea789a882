package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.source.Origin;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.SourceSequence;
import dev.panelcert.readers.internal.source.calls.Step.Kind;
import dev.panelcert.readers.internal.source.calls.Vocabulary.Sense;
import dev.panelcert.readers.internal.source.lex.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the functions that send a sequence call by call, and decides which of them stand for the file. */
public final class CallSequences {
    private final Program program;
    private final List<Reading> readings = new ArrayList<>();
    /** The functions whose writes are judged as part of a caller's. */
    private final Set<String> absorbed = new HashSet<>();

    /** One path through a function. */
    private record Reading(Routine routine, SourceSequence sequence, int writes, boolean standsAlone, boolean vague) {}

    private CallSequences(Program program) {
        this.program = program;
    }

    /** The sequences of calls in a file in which {@code tables} have been found. */
    public static List<SourceSequence> read(SourceFile file, List<SourceSequence> tables) {
        if (file.outline().statements().isEmpty() && !tables.isEmpty()) {
            return List.of();
        }
        CallSequences reader = new CallSequences(new Program(file, tables));
        for (Routine routine : reader.program.routines) {
            if (!reader.program.name(routine.name()).isForeignTo(reader.program.device)) {
                reader.read(routine);
            }
        }
        return reader.choose(tables);
    }

    private void read(Routine routine) {
        List<Step> steps = Framing.resolve(program.walk(routine));
        Map<@Nullable Branch, Integer> own = new LinkedHashMap<>();
        Branch place = null;
        boolean any = false;
        for (Step step : steps) {
            if (step.kind() == Kind.COMMAND) {
                place = any ? place : step.branch();
                any = true;
                while (place != null && !Branch.holdsAt(/* branch= */ place, /* place= */ step.branch())) {
                    place = place.outer;
                }
                own.merge(step.branch(), step.callee().isEmpty() ? 1 : 0, Integer::sum);
            }
        }
        // An arm that sets a panel up by itself, as one of several that a panel's id chooses between, is a path.
        List<Branch> arms = new ArrayList<>();
        for (Map.Entry<@Nullable Branch, Integer> arm : own.entrySet()) {
            Branch branch = arm.getKey();
            if (branch != null && branch.guard == null && arm.getValue() >= Assembly.LONG && !branch.equals(place)) {
                arms.add(branch);
            }
        }
        for (Branch arm : arms) {
            Origin origin = routine.origin();
            String name = origin.name() + "::" + (arms.indexOf(arm) + 1);
            path(routine, new Origin(name, origin.token(), origin.scope()), steps, arm);
        }
        if (any && arms.isEmpty()) {
            path(routine, routine.origin(), steps, place);
        }
    }

    private void path(Routine routine, Origin origin, List<Step> steps, @Nullable Branch place) {
        int own = 0;
        int guarded = 0;
        int bytes = 0;
        int vague = 0;
        Set<String> callees = new HashSet<>();
        for (Step step : steps) {
            bytes += step.kind() == Kind.DATA ? 1 : 0;
            vague += step.kind() == Kind.VAGUE ? 1 : 0;
            if (step.kind() == Kind.COMMAND && step.known() && !Vocabulary.draws(step.value())) {
                Branch branch = step.branch();
                boolean sure = Branch.holdsAt(branch, place);
                guarded += !sure
                                && branch != null
                                && branch.guard != null
                                && step.callee().isEmpty()
                        ? 1
                        : 0;
                own += sure && step.callee().isEmpty() ? 1 : 0;
                if (sure && !step.callee().isEmpty()) {
                    callees.add(step.callee());
                }
            }
        }
        SourceSequence sequence = new SourceSequence(origin, dialect(routine, bytes));
        Assembly.join(steps, place, sequence);
        int writes = guarded;
        for (SourceSequence.Placed placed : sequence.events()) {
            writes += placed.event() instanceof Event.Write write && !Vocabulary.draws(write.address()) ? 1 : 0;
        }
        Name name = program.name(Name.last(routine.name()));
        boolean runsProgram = name.says(Sense.PROGRAM) && own < Assembly.LONG && !callees.isEmpty();
        boolean accessory = name.says(Sense.ACCESSORY) && writes < Assembly.LONG && !name.says(Sense.INIT);
        boolean standsAlone = !runsProgram && !accessory && (own + guarded > 0 || callees.size() > 1);
        if (writes > 0) {
            readings.add(new Reading(routine, sequence, writes, standsAlone, vague * 2 > writes));
        }
        for (Step step : steps) {
            if (standsAlone
                    && writes > 1
                    && step.kind() == Kind.ENTRY
                    && Branch.holdsAt(step.branch(), place)
                    && !step.text().equals(routine.name())) {
                absorbed.add(step.text());
            }
        }
    }

    private String dialect(Routine routine, int bytes) {
        int statements = 0;
        for (Token token : routine.body()) {
            statements += token.is(";") ? 1 : 0;
        }
        return program.callsAny("drm_") || program.callsAny("gpiod_") || program.callsAny("mipi_dsi_dcs_write_seq")
                ? "linux-drm"
                : bytes > 0 && statements > bytes ? "per-byte-calls" : "per-write-calls";
    }

    private List<SourceSequence> choose(List<SourceSequence> tables) {
        int longest = 0;
        for (SourceSequence table : tables) {
            longest = Math.max(longest, table.events().size());
        }
        for (Reading reading : readings) {
            longest = Math.max(longest, isWhole(reading) ? reading.writes() : 0);
        }
        boolean dsi = !readings.isEmpty() && program.calls(Sense.DSI);
        List<SourceSequence> found = new ArrayList<>();
        boolean any = !tables.isEmpty();
        SourceSequence lighting = lighting(tables);
        for (Reading reading : readings) {
            SourceSequence sequence = reading.sequence();
            boolean stands =
                    isWhole(reading) && (reading.writes() == longest || (reading.writes() > 1 && !reading.vague()));
            boolean setsUp = program.name(reading.routine().name()).says(Sense.INIT);
            if (stands && (isAboutThePanel(reading) || (setsUp && lighting == null))) {
                any = true;
            } else {
                sequence.onlyByName();
            }
            if (sequence.isPart() && isWhole(reading) && reading.vague() && setsUp && lighting != null) {
                lighting.assume(sequence.name() + " may be for another chip, and is judged only with --sequence");
            }
            if (dsi) {
                int line = sequence.origin().token().line();
                sequence.events().add(0, new SourceSequence.Placed(new Event.Bus("dsi", Map.of()), line));
            }
            found.add(sequence);
        }
        return any ? found : List.of();
    }

    /** A sequence that is plainly the one that brings the panel up. */
    private @Nullable SourceSequence lighting(List<SourceSequence> tables) {
        List<SourceSequence> plain = new ArrayList<>(tables);
        for (Reading reading : readings) {
            if (isWhole(reading) && !reading.vague()) {
                plain.add(reading.sequence());
            }
        }
        for (SourceSequence sequence : plain) {
            if (Topic.lightsUp(sequence)) {
                return sequence;
            }
        }
        return null;
    }

    private boolean isWhole(Reading reading) {
        return reading.standsAlone() && !absorbed.contains(reading.routine().name());
    }

    /** A few calls of {@code write_reg} may be for any chip. */
    private boolean isAboutThePanel(Reading reading) {
        Name name = program.name(reading.routine().name());
        return !reading.vague()
                || reading.writes() >= Assembly.LONG
                || Topic.lightsUp(reading.sequence())
                || name.says(Sense.DISPLAY)
                || name.mentions(program.device)
                || name.text().equals(Routine.TOP_LEVEL);
    }
}
