package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.panelcert.reports.internal.ci.RunRule;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The browser's examples for the rules that no trace can break. Each is taken from its page, and run. */
class RuleExamplesTest {
    /** Plays the dialogue that is in its first argument: the lines after each heading, as far as the answer. */
    private static final String ADAPTER = """
            while read -r word rest; do
              case $word in
                hello) echo supports init sleep wake display mirror brightness format shutdown bus-faults ;;
                start) exec 3< "$1"; echo ok ;;
                fail) echo ok ;;
                call) while read -r line <&3; do
                        case $line in
                          "# call"*) ;;
                          "# refused") echo refused ;;
                          "# ok") echo ok; break ;;
                          *) echo "$line" ;;
                        esac
                      done ;;
              esac
            done
            """;

    @TempDir
    Path folder;

    @Test
    void theFilesOfEachRuleOfNoDeviceDrawWhatThePageSays() throws IOException {
        Html page = Html.of(SiteFixture.site().resolve("rules.html"));
        List<String> inWords = new ArrayList<>();
        for (Rule rule : Rules.common()) {
            Html card = page.card(rule.id());
            assertThat(card.words())
                    .as("%s needs a table in rule-examples.toml", rule.id())
                    .contains("Broken by:");
            List<String> names = card.all("file\">(.*?)</p>");
            if (names.isEmpty()) {
                inWords.add(rule.id());
                continue;
            }
            List<String> texts = texts(card);
            for (int i = 0; i < names.size(); i++) {
                Files.writeString(folder.resolve(names.get(i)), texts.get(i));
            }
            Run run = Run.of(Stream.concat(Stream.of(command(card).split(" ")), Stream.of("--explain"))
                    .map(word -> names.contains(word) ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new));
            String place = card.all("line (\\d+):").stream()
                    .map(line ->
                            names.get(0) + ":" + line + ": " + rule.severity().label() + ": ")
                    .collect(Collectors.joining());
            assertThat((run.out() + run.err()).replace(folder + File.separator, ""))
                    .as("%s in rule-examples.toml", rule.id())
                    .contains(place + says(card));
            if (rule == RunRule.UNJUDGED) {
                assertThat(run.status()).isEqualTo(2);
            } else {
                assertThat(run.out() + run.err()).contains("= " + rule.id() + " ");
            }
        }
        assertThat(inWords).containsExactly("capture.long-frame");
    }

    @Test
    void aDriverThatHoldsTheDialogueOfARuleForCallsBreaksThatRuleAlone() throws IOException {
        HostProgram.need("sh");
        Path adapter = Files.writeString(folder.resolve("adapter"), ADAPTER);
        int tried = 0;
        for (String id : Devices.bundled().ids()) {
            Calls calls = DeviceSpec.of(Devices.bundled().load(id)).calls();
            Html page = Html.of(SiteFixture.site().resolve("devices/" + id + "/rules.html"));
            for (Rule rule : calls == null ? List.<Rule>of() : calls.rules()) {
                Html card = page.card(rule.id());
                assertThat(texts(card)).as(rule.id()).hasSize(1);
                Path dialogue = Files.writeString(
                        folder.resolve("dialogue"), texts(card).get(0));
                String script = command(card).split("'", 3)[1];
                Run run = Run.of(
                        "certify",
                        "--strict",
                        "--format",
                        "json",
                        "--device",
                        id,
                        "--calls",
                        script,
                        "--",
                        "sh",
                        adapter.toString(),
                        dialogue.toString());
                List<String> messages = new ArrayList<>();
                for (JsonNode finding : run.json().at("/results/0/findings")) {
                    if (finding.get("rule").asText().equals(rule.id())) {
                        messages.add(finding.get("message").asText());
                    } else {
                        assertThat(finding.get("severity").asText())
                                .as("%s", finding)
                                .isEqualTo("note");
                    }
                }
                assertThat(messages).as(rule.id() + run.err()).contains(says(card));
                tried++;
            }
        }
        assertThat(tried).isGreaterThanOrEqualTo(60);
    }

    private static List<String> texts(Html card) {
        return card.all("<pre class=\"example\"[^>]*>(.*?)</pre>").stream()
                .map(Html::plain)
                .toList();
    }

    private static String command(Html card) {
        return Html.plain(card.all("\"command\">panelcert (.*?)</code>").get(0));
    }

    private static String says(Html card) {
        return Html.plain(card.all("\"says\">(.*?)</span>").get(0));
    }
}
