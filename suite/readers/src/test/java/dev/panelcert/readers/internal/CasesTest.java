package dev.panelcert.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.readers.internal.trace.TraceReader;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the traces in {@code cases/*.cases}, which carry the answers that the datasheets give. The answers are
 * model-labelled from the datasheets' text, and were not checked on hardware.
 *
 * <p>{@code === DEVICE NAME [lenient]} starts a case, which runs strictly unless it is lenient. {@code #! error},
 * {@code flagged} (error or warning) and {@code note} ask for a finding on their line, or {@code anywhere}, and may
 * name its {@code rule=}. {@code #! tolerated} bars an error and {@code clean} a warning too. {@code #= NAME VALUE} and
 * {@code #= NAME[I] VALUE} give the end value of a quantity, field or curve. No error may come before the first that
 * is asked for.
 */
class CasesTest {
    private static final Pattern MARK = Pattern.compile("#!\\s*(\\w+)(.*)");
    private static final Pattern RULE = Pattern.compile("rule=(\\S+)");
    private static final Pattern VALUE = Pattern.compile("#=\\s*([^\\s\\[]+)(?:\\[(\\d+)])?\\s+(\\S+)");
    private static final Map<String, Set<Severity>> ASKED = Map.of(
            "error",
            Set.of(Severity.ERROR),
            "flagged",
            Set.of(Severity.ERROR, Severity.WARNING),
            "note",
            Set.of(Severity.NOTE));
    private static final Map<String, Set<Severity>> BARRED =
            Map.of("tolerated", Set.of(Severity.ERROR), "clean", Set.of(Severity.ERROR, Severity.WARNING));

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file : files.sorted().toList()) {
                Arrays.stream(Files.readString(file).split("(?m)^=== ", -1))
                        .skip(1)
                        .map(text -> text.lines().toList())
                        .forEach(lines -> tests.add(DynamicTest.dynamicTest(lines.get(0), () -> run(lines))));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void run(List<String> text) {
        String[] header = text.get(0).split(" +", -1);
        List<String> lines = text.subList(1, text.size());
        Sequence trace = TraceReader.read(String.join("\n", lines));
        Model model = Model.start(
                Devices.bundled().load(header[0]),
                trace.setup(),
                !List.of(header).contains("lenient"));
        trace.replay(model);
        Outcome outcome = model.finish();

        List<String> faults = new ArrayList<>();
        int firstAsked = Integer.MAX_VALUE;
        for (int line = 1; line <= lines.size(); line++) {
            Matcher mark = MARK.matcher(lines.get(line - 1));
            Matcher value = VALUE.matcher(lines.get(line - 1));
            if (mark.find()) {
                int where = mark.group(2).contains("anywhere") ? 0 : line;
                if (!holds(mark, where, header[0], outcome)) {
                    faults.add("line " + line + ": " + mark.group());
                }
                if (ASKED.containsKey(mark.group(1)) && !mark.group(1).equals("note")) {
                    firstAsked = Math.min(firstAsked, where);
                }
            } else if (value.find() && !hasValue(value, outcome)) {
                faults.add(value.group() + " in " + outcome.quantities());
            }
        }
        for (Finding finding : outcome.findings()) {
            if (finding.severity() == Severity.ERROR && finding.line() < firstAsked) {
                faults.add("line " + finding.line() + ": an error that was not asked for");
            }
        }
        assertThat(faults)
                .as("%s, with the findings %s", text.get(0), outcome.findings())
                .isEmpty();
    }

    private static boolean holds(Matcher mark, int line, String device, Outcome outcome) {
        Matcher rule = RULE.matcher(mark.group(2));
        String id = rule.find() ? device + "." + rule.group(1) : null;
        boolean asked = ASKED.containsKey(mark.group(1));
        Set<Severity> severities = Objects.requireNonNull((asked ? ASKED : BARRED).get(mark.group(1)), mark.group());
        return asked
                == outcome.findings().stream()
                        .anyMatch(finding -> severities.contains(finding.severity())
                                && (line == 0 || finding.line() == line)
                                && (id == null || finding.rule().equals(id)));
    }

    private static boolean hasValue(Matcher value, Outcome outcome) {
        Map<String, Double> found = new HashMap<>();
        if (value.group(2) == null) {
            outcome.quantities().forEach((name, quantity) -> found.put(name, quantity.value()));
            outcome.fields().forEach((name, code) -> found.put(name, code.doubleValue()));
        } else {
            outcome.curves()
                    .forEach((name, curve) ->
                            found.put(name, curve.get(Math.min(curve.size() - 1, Integer.parseInt(value.group(2))))));
        }
        double wanted = Double.parseDouble(value.group(3));
        double tolerance = Math.max(Math.abs(wanted) > 0.01 ? 6e-4 : 1e-9, 2e-4 * Math.abs(wanted));
        if (found.containsKey(value.group(1))) {
            return Math.abs(found.get(value.group(1)) - wanted) <= tolerance;
        }
        return found.entrySet().stream()
                .anyMatch(entry ->
                        entry.getKey().contains(value.group(1)) && Math.abs(entry.getValue() - wanted) <= tolerance);
    }
}
