package dev.panelcert.reports.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Step;
import dev.panelcert.spec.Severity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The JSON result, version 1. Every key is permanent. */
public final class JsonReport implements Report {
    private final JsonGenerator json;
    private boolean inSteps;

    /** Starts the document. */
    public JsonReport(Writer out) {
        try {
            json = new JsonFactory().createGenerator(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        json.setPrettyPrinter(layout());
        write(() -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("tool", Tool.LABEL);
            json.writeArrayFieldStart("results");
        });
    }

    /** How every JSON document is laid out. */
    public static DefaultPrettyPrinter layout() {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    }

    @Override
    public BiConsumer<String, Step> steps(Subject subject) {
        write(() -> {
            start(subject);
            json.writeArrayFieldStart("steps");
        });
        inSteps = true;
        return (event, step) -> write(() -> step(event, step));
    }

    @Override
    public void add(Result result, Listing listing) {
        write(() -> {
            if (inSteps) {
                json.writeEndArray();
            } else {
                start(result.subject());
            }
            inSteps = false;
            result(result);
            json.writeEndObject();
        });
    }

    @Override
    public void finish() {
        write(() -> {
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        });
    }

    private void start(Subject subject) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", subject.file());
        json.writeStringField("sequence", subject.sequence());
        json.writeStringField("dialect", subject.dialect());
        json.writeStringField("device", subject.device().id());
    }

    private void result(Result result) throws IOException {
        json.writeStringField("verdict", result.verdict().name().toLowerCase(Locale.ROOT));
        Problem problem = result.problem();
        if (problem != null) {
            json.writeStringField(
                    "problem", (problem.line() > 0 ? "line " + problem.line() + ": " : "") + problem.message());
        }
        json.writeArrayFieldStart("findings");
        Certification run = result.outcome() instanceof Certification live ? live : null;
        for (Finding finding : result.findings()) {
            finding(finding, run == null || finding.severity() == Severity.NOTE ? null : run.example(finding), "");
        }
        json.writeEndArray();
        if (!result.waived().isEmpty()) {
            json.writeArrayFieldStart("waived");
            for (Result.Waived each : result.waived()) {
                finding(each.finding(), run == null ? null : run.example(each.finding()), each.reason());
            }
            json.writeEndArray();
        }
        if (run != null) {
            certification(result, run);
        }
        Outcome outcome = result.outcome();
        json.writeObjectFieldStart("events");
        json.writeNumberField("judged", outcome == null ? 0 : outcome.judged());
        json.writeNumberField("not_judged", outcome == null ? 0 : outcome.notJudged());
        json.writeEndObject();
        strings("assumptions", result.assumptions());
        json.writeObjectFieldStart("state");
        object("fields", outcome == null ? Map.<String, Long>of() : outcome.fields(), json::writeNumber);
        object("quantities", outcome == null ? Map.of() : outcome.quantities(), this::quantity);
        object("curves", outcome == null ? Map.of() : outcome.curves(), this::curve);
        json.writeEndObject();
    }

    private void certification(Result result, Certification run) throws IOException {
        json.writeNumberField("seed", run.seed());
        json.writeNumberField("sequences", run.sequences());
        json.writeNumberField("calls", run.calls());
        counterexample(
                json,
                result.findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .findFirst()
                        .map(run::example)
                        .orElse(null));
    }

    /** Writes the key {@code counterexample}, if there is one. */
    public static void counterexample(JsonGenerator json, Certification.@Nullable Example example) throws IOException {
        if (example != null) {
            json.writeObjectFieldStart("counterexample");
            json.writeFieldName("calls");
            json.writeArray(
                    example.calls().toArray(String[]::new), 0, example.calls().size());
            json.writeStringField("script", example.script());
            json.writeStringField("trace", example.trace());
            json.writeStringField("replay", example.replay());
            json.writeEndObject();
        }
    }

    private void finding(Finding finding, Certification.@Nullable Example example, String reason) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", finding.rule());
        json.writeStringField("severity", finding.severity().label());
        if (finding.line() > 0) {
            json.writeNumberField("line", finding.line());
        } else if (finding.offset() >= 0) {
            json.writeNumberField("offset", finding.offset());
        } else {
            time(finding.picoseconds());
        }
        json.writeNumberField("count", finding.count());
        json.writeStringField("message", finding.message());
        json.writeStringField("source", finding.source());
        if (!finding.fix().isEmpty()) {
            json.writeStringField("fix", finding.fix());
        }
        if (!finding.softenedBy().isEmpty()) {
            json.writeStringField("softened_by", finding.softenedBy());
        }
        if (!reason.isEmpty()) {
            json.writeStringField("reason", reason);
        }
        counterexample(json, example);
        json.writeEndObject();
    }

    private void step(String event, Step step) throws IOException {
        json.writeStartObject();
        if (step.line() > 0) {
            json.writeNumberField("line", step.line());
        }
        time(step.picoseconds());
        json.writeStringField("event", event);
        json.writeStringField("title", step.title());
        strings("details", step.details());
        json.writeEndObject();
    }

    private void time(long picoseconds) throws IOException {
        json.writeFieldName("time_s");
        json.writeNumber(
                BigDecimal.valueOf(picoseconds, 12).stripTrailingZeros().toPlainString());
    }

    private void quantity(Outcome.Quantity quantity) throws IOException {
        json.writeStartObject();
        json.writeFieldName("value");
        number(quantity.value());
        json.writeStringField("unit", quantity.unit());
        json.writeEndObject();
    }

    private void curve(List<Double> points) throws IOException {
        json.writeStartArray();
        for (double point : points) {
            number(point);
        }
        json.writeEndArray();
    }

    /** JSON has no number for what is unknown or infinite. */
    private void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    private void strings(String key, List<String> values) throws IOException {
        json.writeFieldName(key);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private <T> void object(String key, Map<String, T> members, Member<T> member) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, T> entry : members.entrySet()) {
            json.writeFieldName(entry.getKey());
            member.write(entry.getValue());
        }
        json.writeEndObject();
    }

    private static void write(Part part) {
        try {
            part.write();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private interface Part {
        void write() throws IOException;
    }

    private interface Member<T> {
        void write(T value) throws IOException;
    }
}
