package dev.panelcert.readers.internal.source;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.source.calls.CallSequences;
import dev.panelcert.readers.internal.source.lex.Guard;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.preprocess.Macro;
import dev.panelcert.readers.internal.source.preprocess.Preprocessor;
import dev.panelcert.readers.internal.source.python.Python;
import dev.panelcert.readers.internal.source.syntax.Declaration;
import dev.panelcert.readers.internal.source.table.Tables;
import dev.panelcert.readers.internal.timing.SourceTiming;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.Bundled;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the sequences in a C, C++ or Python file. */
public final class SourceReader {
    /** The macros of frameworks' headers. */
    public static final Map<String, Macro> FRAMEWORK =
            Preprocessor.framework(Bundled.text(SourceReader.class, "framework-macros.h"));

    private SourceReader() {}

    /**
     * The sequences in a file; none if it holds no shape that is known.
     *
     * @param file where local headers are looked for
     * @param device the chip it will be judged against, if that is known
     * @param defines the {@code -D} options
     * @throws dev.panelcert.spec.BadInputException if the file is cut short or past a limit
     */
    public static List<Sequence> read(Path file, String text, @Nullable Device device, Map<String, String> defines) {
        boolean python = Python.recognises(file, text);
        Preprocessor source = Preprocessor.run(file, python ? Python.asC(text) : text, defines, FRAMEWORK);
        SourceFile parsed = SourceFile.of(source, device, python);
        List<SourceSequence> found = new ArrayList<>(Tables.read(parsed));
        // Code comes last, since a loop that sends a table must not read it a second time.
        for (SourceSequence table : found) {
            parsed.constants().withhold(table.origin().name());
        }
        found.addAll(CallSequences.read(parsed, List.copyOf(found)));
        Map<String, List<SourceSequence>> byName = new LinkedHashMap<>();
        for (SourceSequence sequence : found) {
            if (belongs(sequence.origin(), source)) {
                byName.putIfAbsent(sequence.name(), new ArrayList<>());
                Objects.requireNonNull(byName.get(sequence.name())).add(sequence);
            }
        }
        List<Sequence> sequences = new ArrayList<>();
        List<SourceSequence> decided = new ArrayList<>();
        for (List<SourceSequence> namesakes : byName.values()) {
            Guard choice = choiceBetween(namesakes);
            // A header that each branch includes gives the same table whichever is taken.
            if (choice != null && allAlike(namesakes)) {
                namesakes.subList(1, namesakes.size()).clear();
                choice = null;
            }
            if (choice != null) {
                sequences.add(undecided(namesakes.get(0), choice));
                continue;
            }
            for (SourceSequence sequence : namesakes) {
                listAssumptions(sequence, parsed);
                if (device != null) {
                    ChipKeys.findOtherChip(sequence, device);
                }
                sequences.add(sequence);
                decided.add(sequence);
            }
        }
        decided.removeIf(Sequence::isPart);
        if (device != null) {
            Neighbours.setAsideOtherChips(decided, device);
        }
        decided.removeIf(Sequence::isPart);
        Neighbours.markLaterSteps(decided);
        sequences.addAll(SourceTiming.read(text, parsed, defines.keySet()));
        return sequences;
    }

    /** A header may hold tables for many panels. Only those that the user's file names are its own. */
    private static boolean belongs(Origin table, Preprocessor source) {
        if (source.includedOn(table.token().line()) == null) {
            return true;
        }
        for (Token token : source.tokens()) {
            if (token.is(table.name()) && source.includedOn(token.line()) == null) {
                return true;
            }
        }
        return false;
    }

    /** The undecided condition that chooses between sequences of one name, or null. */
    private static @Nullable Guard choiceBetween(List<SourceSequence> namesakes) {
        Guard first = namesakes.get(0).origin().guard();
        for (SourceSequence other : namesakes) {
            Guard guard = other.origin().guard();
            if (!Guard.holdsAt(first, guard)) {
                return first;
            }
            if (!Guard.holdsAt(guard, first)) {
                return guard;
            }
        }
        return null;
    }

    private static boolean allAlike(List<SourceSequence> namesakes) {
        return namesakes.stream()
                        .map(each -> each.events().stream()
                                .map(SourceSequence.Placed::event)
                                .toList())
                        .distinct()
                        .count()
                == 1;
    }

    private static Sequence undecided(SourceSequence first, Guard choice) {
        SourceSequence sequence = new SourceSequence(first.origin(), first.dialect());
        int line = first.origin().token().line();
        String reason = first.name() + " has several definitions: " + choice.reason();
        sequence.add(new Event.UnknownWrite(-1, reason), line);
        sequence.report(SourceRule.UNDECIDED, line, reason, "");
        return sequence;
    }

    private static void listAssumptions(SourceSequence sequence, SourceFile file) {
        Preprocessor source = file.source();
        Origin origin = sequence.origin();
        for (Guard guard = origin.guard(); guard != null; guard = guard.outer()) {
            sequence.assume(guard.assumption());
        }
        for (String assumption : source.assumptions()) {
            sequence.assume(assumption);
        }
        String header = source.includedOn(origin.token().line());
        if (header != null) {
            sequence.assume(origin.name() + " comes from " + header + ", so its findings point at the #include");
        }
        if (file.outline().assigned().contains(origin.name())) {
            for (Declaration variable : file.outline().variables()) {
                if (variable.token().equals(origin.token()) && !variable.type().constant()) {
                    sequence.assume(origin.name() + " is judged as it is initialised, though the code changes it");
                }
            }
        }
    }
}
