package dev.panelcert.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.internal.Explainer;
import dev.panelcert.model.internal.Step;
import dev.panelcert.spec.Device;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs {@code scenarios/*.txt}: each mechanism of the model on a made-up device, with the whole outcome.
 *
 * <p>{@code ---} starts a device's TOML, and {@code === NAME} a scenario for it, which is strict unless its name ends
 * in {@code (lenient)}, and has no lines if it ends in {@code (capture)}. Then each line is one of these.
 *
 * <ul>
 *   <li>An event, as {@link Script} reads it, after {@code ? } if it must count as not judged.
 *   <li>{@code ! SEVERITY RULE | MESSAGE | fix: … | source: … | softened: … | count: …}: a finding of the event
 *       above. All findings must be listed. The message, and with it the fix, may be left out.
 *   <li>{@code > TITLE | DETAIL | …}: the explanation of the event above.
 *   <li>{@code = FACT}: something that the outcome says, as {@link #facts} spells it. {@code = no WORD}: none starts so.
 * </ul>
 */
class ScenariosTest {
    @TestFactory
    List<DynamicTest> scenarios() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/scenarios"))) {
            for (Path file : files.sorted().toList()) {
                for (String section : Files.readString(file).split("\n---", -1)) {
                    String[] parts = section.split("\n=== ", -1);
                    for (String text : List.of(parts).subList(1, parts.length)) {
                        String name = file.getFileName() + ": " + text.substring(0, text.indexOf('\n'));
                        tests.add(DynamicTest.dynamicTest(name, () -> run(Script.device(parts[0]), name, text)));
                    }
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void run(Device device, String name, String text) {
        boolean capture = name.endsWith("(capture)");
        boolean strict = !name.endsWith("(lenient)");
        List<Event> events = new ArrayList<>();
        List<String> findings = new ArrayList<>();
        List<String> facts = new ArrayList<>();
        Map<Integer, String> explanations = new HashMap<>();
        long unjudged = text.lines().filter(line -> line.startsWith("? ")).count();
        for (String line : text.lines().skip(1).map(String::strip).toList()) {
            switch (line.isEmpty() ? '#' : line.charAt(0)) {
                case '#' -> {}
                case '!' -> findings.add((capture ? 0 : events.size()) + line.substring(1));
                case '>' -> explanations.put(events.size(), line.substring(2));
                case '=' -> facts.add(line.substring(2));
                default -> events.add(Script.event(line.startsWith("? ") ? line.substring(2) : line));
            }
        }

        List<Step> steps = new ArrayList<>();
        Model model = explanations.isEmpty()
                ? Model.start(device, Setup.of(events), strict)
                : new Explainer(device, Setup.of(events), strict, steps::add);
        for (int i = 0; i < events.size(); i++) {
            model.accept(events.get(i), capture ? 0 : i + 1);
        }
        Outcome outcome = model.finish();

        List<String> found = new ArrayList<>();
        for (Finding finding : outcome.findings()) {
            found.add(spelled(finding, found.size() < findings.size() ? findings.get(found.size()) : " | "));
        }
        assertThat(found).as(name).isEqualTo(findings);
        assertThat(List.of(outcome.judged(), outcome.notJudged()))
                .as("%s: the events judged, and not", name)
                .isEqualTo(List.of(events.stream().filter(ScenariosTest::counts).count() - unjudged, unjudged));
        explanations.forEach((line, wanted) ->
                assertThat(spelled(steps.get(line - 1))).as(name).isEqualTo(wanted));
        for (String fact : facts) {
            if (fact.startsWith("no ")) {
                assertThat(facts(outcome)).as(name).noneMatch(each -> each.startsWith(fact.substring(3) + " "));
            } else {
                assertThat(facts(outcome)).as(name).contains(fact);
            }
        }
    }

    private static boolean counts(Event event) {
        return !(event instanceof Event.Delay
                || event instanceof Event.At
                || event instanceof Event.UnknownDelay
                || event instanceof Event.Measure);
    }

    /** A finding, in as much detail as the one that is wanted. */
    private static String spelled(Finding finding, String wanted) {
        boolean worded =
                wanted.replaceAll(" \\| (source|softened|count): .*", "").contains(" | ");
        return finding.line() + " " + finding.severity().label() + " "
                + finding.rule().replace("demo.", "")
                + part("", worded ? finding.message() : "")
                + part("fix: ", worded ? finding.fix() : "")
                + part("source: ", wanted.contains("| source: ") ? finding.source() : "")
                + part("softened: ", finding.softenedBy())
                + part("count: ", finding.count() == 1 ? "" : Long.toString(finding.count()));
    }

    private static String spelled(Step step) {
        return (step.title().isEmpty() ? "-" : step.title())
                + step.details().stream().map(detail -> part("", detail)).collect(Collectors.joining());
    }

    private static String part(String label, String text) {
        return text.isEmpty() ? "" : " | " + label + text;
    }

    private static List<String> facts(Outcome outcome) {
        List<String> facts = new ArrayList<>(List.of("verdict " + outcome.verdict()));
        facts.add("assumes " + String.join(" | ", outcome.assumptions()));
        outcome.fields().forEach((name, code) -> facts.add(name + " " + code));
        outcome.quantities().forEach((name, level) -> facts.add(name + " " + level.value() + " " + level.unit()));
        outcome.curves().forEach((name, levels) -> facts.add(name + " " + levels));
        outcome.coverage()
                .forEach((id, count) ->
                        facts.add(id.replace("demo.", "") + " met " + count.met() + " tripped " + count.tripped()));
        return facts;
    }
}
