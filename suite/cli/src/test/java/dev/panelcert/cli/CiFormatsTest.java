package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class CiFormatsTest {
    private static final String EARLY = "write 11\nwrite 29\n";
    private static final String URI_KEY = "/locations/0/physicalLocation/artifactLocation/uri";

    @TempDir
    Path folder;

    private static JsonNode sarif(String stdin, String file) throws IOException {
        return Run.withInput(stdin, "check", "--device=gc9503v", "--format=sarif", file)
                .json()
                .at("/runs/0");
    }

    @Test
    void aSarifResultHasItsLineAndItsRule() throws IOException {
        JsonNode run = sarif(EARLY, "-");
        JsonNode result = run.at("/results/0");
        JsonNode rule = run.at("/tool/driver/rules/" + result.get("ruleIndex"));
        assertThat(result.get("level").asText()).isEqualTo("error");
        assertThat(result.at("/locations/0/physicalLocation/region/startLine").asInt())
                .isEqualTo(2);
        assertThat(rule.get("id").asText())
                .isEqualTo(result.get("ruleId").asText())
                .isEqualTo("gc9503v.sleep-out.wait");
        assertThat(rule.at("/help/text").asText()).contains("Source: GC9503V");
        assertThat(run.at("/invocations/0/executionSuccessful").asBoolean()).isTrue();
    }

    @Test
    void fingerprintsSurviveEditsAboveAndTellTwinsApart() throws IOException {
        JsonNode moved = sarif("# new\n\n" + EARLY + "write 29\n", "-");
        assertThat(moved.at("/results/0/partialFingerprints"))
                .isEqualTo(sarif(EARLY, "-").at("/results/0/partialFingerprints"))
                .isNotEqualTo(moved.at("/results/1/partialFingerprints"));
    }

    @Test
    void anUnjudgedFileIsVisibleUnderItsEscapedName() throws IOException {
        JsonNode run = sarif("", "./c:/a b+#%?.c");
        assertThat(run.at("/results/0/ruleId").asText()).isEqualTo("input.unjudged");
        assertThat(run.at("/results/0" + URI_KEY).asText()).isEqualTo("c%3A/a%20b%2B%23%25%3F.c");
        assertThat(run.at("/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
        Path outside = Files.writeString(folder.resolve("a b.trace"), EARLY);
        assertThat(Path.of(URI.create(
                        sarif("", outside.toString()).at("/results/0" + URI_KEY).asText())))
                .isEqualTo(outside);
    }

    @Test
    void junitKeepsTextAsTextAndUnjudgedIsNoPass() throws Exception {
        Files.writeString(folder.resolve("a<b>&\"\u0001.trace"), "write 11\nwrite 29 # ]]> <x> \uFFFF\n");
        Files.writeString(folder.resolve("b.trace"), "write 3A 60\n");
        Files.writeString(folder.resolve("c.trace"), "write 3A 60\nwrite <\n");
        Run run = Run.of("check", "--device=gc9503v", "--format=junit", folder.toString());
        Element top = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(run.out())))
                .getDocumentElement();
        assertThat(run.status()).isOne();
        assertThat(top.getAttribute("tests") + top.getAttribute("failures") + top.getAttribute("errors"))
                .isEqualTo("311");
        assertThat(top.getElementsByTagName("failure").item(0).getTextContent())
                .contains("a<b>&\"<U+0001>.trace:2", "]]> <x>");
        assertThat(top.getElementsByTagName("error").item(0).getTextContent()).contains("c.trace:2");
    }
}
