package dev.panelcert.reports.internal.ci;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.model.internal.Step;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.JsonReport;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Subject;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.RuleSpec;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** SARIF 2.1.0. Results are written as they come, and the rules that they named after them. */
public final class SarifReport implements Report {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private final JsonGenerator json;
    private final Map<String, Rule> rules;
    private final UnaryOperator<String> fileOf;
    private final boolean everyNote;
    private final List<String> named = new ArrayList<>();
    private final List<Object> descriptors = new ArrayList<>();
    private final List<Object> notifications = new ArrayList<>();
    private final List<Object> verdicts = new ArrayList<>();
    private final Map<UUID, Integer> twins = new HashMap<>();

    /**
     * Starts the document.
     *
     * @param fileOf the file that stands for a subject's name, since a live driver's is a command
     * @param everyNote whether each note is a result, or only the first of a rule in a sequence
     */
    public SarifReport(Writer out, Map<String, Rule> rules, UnaryOperator<String> fileOf, boolean everyNote) {
        this.rules = new HashMap<>(rules);
        this.fileOf = fileOf;
        this.everyNote = everyNote;
        for (RunRule rule : RunRule.values()) {
            this.rules.put(rule.id(), rule);
        }
        try {
            json = new JsonFactory().createGenerator(out).setPrettyPrinter(JsonReport.layout());
            json.writeStartObject();
            json.writeStringField("$schema", SCHEMA);
            json.writeStringField("version", "2.1.0");
            json.writeArrayFieldStart("runs");
            json.writeStartObject();
            json.writeArrayFieldStart("results");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public BiConsumer<String, Step> steps(Subject subject) {
        return (event, step) -> {};
    }

    @Override
    public void add(Result result, Listing listing) {
        Map<Integer, String> lines = listing.quote(result.lines());
        Map<String, Integer> notes = new HashMap<>();
        result.findings().stream()
                .filter(finding -> finding.severity() == Severity.NOTE)
                .forEach(note -> notes.merge(note.rule(), 1, Integer::sum));
        for (Finding finding : result.findings()) {
            Integer alike = everyNote || finding.severity() != Severity.NOTE
                    ? Integer.valueOf(1)
                    : notes.remove(finding.rule());
            if (alike != null) {
                String more = alike > 1 ? "\nNot judged either: " + (alike - 1) + " more of this kind." : "";
                write(entry(result, finding, more, lines, null));
            }
        }
        for (Result.Waived waived : result.waived()) {
            write(entry(result, waived.finding(), "", lines, waived.reason()));
        }
        Subject subject = result.subject();
        Problem problem = result.problem();
        if (problem != null) {
            // Code scanning shows a notification only on a status page, so it is a result too.
            String message = "could not be judged: " + problem.message();
            Rule rule = RunRule.UNJUDGED;
            Finding finding = new Remark(rule.id(), rule.severity(), problem.line(), message, "", "");
            write(entry(result, finding, "", Map.of(), null));
            notifications.add(object(
                    "level", "error", "message", message(message), "locations", locations(subject, problem.line())));
        }
        Outcome outcome = result.outcome();
        verdicts.add(object(
                "file", subject.file(),
                "sequence", subject.sequence(),
                "verdict", result.verdict().name().toLowerCase(Locale.ROOT),
                "judged", outcome == null ? 0 : outcome.judged(),
                "not_judged", outcome == null ? 0 : outcome.notJudged(),
                "assumptions", result.assumptions()));
    }

    private Object entry(
            Result result, Finding finding, String more, Map<Integer, String> lines, @Nullable String waived) {
        Subject subject = result.subject();
        Certification.Example example = result.outcome() instanceof Certification run ? run.example(finding) : null;
        String text = finding.message()
                + (finding.count() > 1 ? " (" + finding.count() + " times)" : "")
                + more
                + part("Fix", finding.fix())
                + part("Softened", finding.softenedBy())
                + part("Source", finding.source())
                + (example == null ? "" : part("Calls", example.script()) + part("Replay", example.replay()));
        String identity = String.join(
                "\0",
                finding.rule(),
                uri(fileOf.apply(subject.file())),
                String.valueOf(subject.sequence()),
                Code.key(lines.getOrDefault(finding.line(), "")));
        UUID hash = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8));
        return object(
                "ruleId", finding.rule(),
                "ruleIndex", index(finding),
                "level", finding.severity().label(),
                "message", message(text),
                // A live driver's line is one of its trace, and not of any file.
                "locations", locations(subject, example == null ? finding.line() : 0),
                "partialFingerprints", object("panelcert/v1", hash + ":" + twins.merge(hash, 1, Integer::sum)),
                "occurrenceCount", finding.count(),
                "suppressions",
                        waived == null
                                ? List.of()
                                : List.of(object("kind", "external", "status", "accepted", "justification", waived)));
    }

    private static String part(String title, String text) {
        return text.isEmpty() ? "" : "\n" + title + ": " + text;
    }

    private int index(Finding finding) {
        if (!named.contains(finding.rule())) {
            Rule rule = rules.get(finding.rule());
            String summary = rule == null ? finding.message() : rule.summary();
            String source = part("Source", rule == null ? finding.source() : rule.source());
            named.add(finding.rule());
            descriptors.add(object(
                    "id", finding.rule(),
                    "shortDescription", message(summary),
                    "fullDescription", message(summary + source),
                    "help", message(summary + part("Fix", rule instanceof RuleSpec spec ? spec.fix() : "") + source),
                    "defaultConfiguration",
                            object("level", (rule == null ? finding.severity() : rule.severity()).label()),
                    "properties", object("tags", rule == null ? List.of() : List.of(rule.area()))));
        }
        return named.indexOf(finding.rule());
    }

    /** Code scanning needs a line, so what has none is put on the first. */
    private List<Object> locations(Subject subject, int line) {
        String sequence = subject.sequence();
        return List.of(object(
                "physicalLocation",
                object(
                        "artifactLocation", object("uri", uri(fileOf.apply(subject.file()))),
                        "region", object("startLine", Math.max(1, line))),
                "logicalLocations",
                sequence == null ? null : List.of(object("name", sequence))));
    }

    /** Relative to the working directory for a file below it, and absolute for any other. */
    private static String uri(String name) {
        String relative = name;
        try {
            Path here = Path.of("").toAbsolutePath();
            Path file = here.resolve(name).normalize();
            if (!file.startsWith(here)) {
                return file.toUri().toASCIIString();
            }
            relative = here.relativize(file).toString().replace(File.separatorChar, '/');
        } catch (InvalidPathException noFileName) {
            // It is reported as unjudged, under the name that it was given.
        }
        String escaped = URLEncoder.encode(relative, StandardCharsets.UTF_8);
        return escaped.isEmpty() ? "." : escaped.replace("+", "%20").replace("%2F", "/");
    }

    /** In SARIF's plain text, braces are placeholders and {@code [a](b)} is a link. */
    private static Object message(String text) {
        String plain = text.replace("{", "{{").replace("}", "}}");
        return object("text", plain.contains("](") ? plain.replaceAll("[\\[\\]\\\\]", "\\\\$0") : plain);
    }

    @Override
    public void finish() {
        try {
            json.writeEndArray();
            json.writeFieldName("tool");
            write(object(
                    "driver",
                    object(
                            "name",
                            "panelcert",
                            "semanticVersion",
                            Tool.VERSION,
                            "version",
                            Tool.VERSION,
                            "rules",
                            descriptors)));
            json.writeFieldName("invocations");
            write(List.of(object(
                    "executionSuccessful", notifications.isEmpty(), "toolExecutionNotifications", notifications)));
            json.writeFieldName("properties");
            write(object("verdicts", verdicts));
            json.writeEndObject();
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** From keys and values in turn. A null value leaves its key out. */
    private static Map<String, Object> object(@Nullable Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            Object value = pairs[i + 1];
            if (value != null) {
                object.put(String.valueOf(pairs[i]), value);
            }
        }
        return object;
    }

    private void write(Object value) {
        try {
            if (value instanceof Map<?, ?> members) {
                json.writeStartObject();
                for (Map.Entry<?, ?> member : members.entrySet()) {
                    json.writeFieldName(member.getKey().toString());
                    write(member.getValue());
                }
                json.writeEndObject();
            } else if (value instanceof List<?> items) {
                json.writeStartArray();
                items.forEach(this::write);
                json.writeEndArray();
            } else {
                json.writeObject(value);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
