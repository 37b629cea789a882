package dev.panelcert.reports.internal.certificate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.JsonReport;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.reports.internal.html.Templates;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.SpecHash;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The record of one run on a live driver.
 *
 * @param command runs it again
 * @param rules all that the device has, those for calls first
 */
public record Certificate(Result result, Certification run, String command, List<RuleStatus> rules) {
    private static final String HTML = "certificate.html";
    private static final String JSON = "certificate.json";

    /** The result's outcome must be a {@link Certification}. */
    public static Certificate of(Result result, String command) {
        Certification run = (Certification) Objects.requireNonNull(result.outcome());
        DeviceSpec device = DeviceSpec.of(result.subject().device());
        List<RuleStatus> rules = Stream.concat(
                        Objects.requireNonNull(device.calls()).rules().stream(), device.rules().stream())
                .map(rule -> RuleStatus.of(rule, run, result))
                .toList();
        return new Certificate(result, run, command, rules);
    }

    /** Before a run: makes the folder, and removes an earlier certificate, which must not outlive a run that dies. */
    public static void prepare(Path folder) {
        try {
            Files.createDirectories(folder);
            Files.deleteIfExists(folder.resolve(HTML));
            Files.deleteIfExists(folder.resolve(JSON));
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException failure) {
            throw cannotWrite(folder, failure);
        }
    }

    /** Writes both files, and gives the page's. */
    public Path write(Path folder) {
        try {
            Files.write(folder.resolve(JSON), json().getBytes(StandardCharsets.UTF_8));
            return Files.write(folder.resolve(HTML), html().getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw cannotWrite(folder, failure);
        }
    }

    private static BadInputException cannotWrite(Path folder, IOException failure) {
        String why = failure instanceof FileAlreadyExistsException
                ? "it is a file, and must be a folder"
                : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new BadInputException("cannot write the certificate to " + folder + ": " + why);
    }

    private DeviceSpec device() {
        return DeviceSpec.of(result.subject().device());
    }

    public String html() {
        return Templates.fill(
                "certificate.ftlh",
                Map.of(
                        "result",
                        result,
                        "run",
                        run,
                        "name",
                        device().name(),
                        "datasheet",
                        device().datasheet(),
                        "command",
                        command,
                        "tool",
                        Tool.LABEL,
                        "hash",
                        SpecHash.of(device()),
                        "rules",
                        rules,
                        "areas",
                        rules.stream().map(RuleStatus::area).distinct().toList()));
    }

    private String json() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(JsonReport.layout());
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("tool", Tool.LABEL);
            json.writeStringField("verdict", result.verdict().name().toLowerCase(Locale.ROOT));
            if (result.problem() != null) {
                json.writeStringField("problem", result.problem().message());
            }
            json.writeStringField("driver", result.subject().file());
            json.writeStringField("device", device().id());
            json.writeStringField("spec_hash", SpecHash.of(device()));
            json.writeStringField("command", command);
            json.writeNumberField("seed", run.seed());
            json.writeNumberField("sequences", run.sequences());
            json.writeNumberField("calls", run.calls());
            json.writeFieldName("assumptions");
            json.writeArray(
                    result.assumptions().toArray(String[]::new),
                    0,
                    result.assumptions().size());
            json.writeArrayFieldStart("rules");
            for (RuleStatus rule : rules) {
                rule(json, rule);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text + "\n";
    }

    private static void rule(JsonGenerator json, RuleStatus rule) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", rule.id());
        json.writeStringField("status", rule.status().label());
        json.writeStringField("summary", rule.summary());
        json.writeStringField("source", rule.source());
        json.writeNumberField("held", rule.held());
        json.writeNumberField("broken", rule.broken());
        if (!rule.remark().isEmpty()) {
            json.writeStringField("message", rule.remark());
        }
        if (!rule.waiver().isEmpty()) {
            json.writeStringField("waived_by", rule.waiver());
        }
        JsonReport.counterexample(json, rule.example());
        json.writeEndObject();
    }
}
