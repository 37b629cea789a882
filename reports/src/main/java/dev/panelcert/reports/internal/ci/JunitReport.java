package dev.panelcert.reports.internal.ci;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome.Verdict;
import dev.panelcert.model.internal.Step;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Subject;
import dev.panelcert.reports.internal.TextReport;
import dev.panelcert.spec.Severity;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** JUnit XML: a test case for each result, and a skipped one for each waived finding. Totals come first, so it waits. */
public final class JunitReport implements Report {
    /** {@code element} says how it ended, and is {@code system-out} for a pass. */
    private record Case(Subject subject, String name, String element, String type, String message, String text) {}

    private final PrintWriter out;
    private final boolean everyNote;
    private final List<Case> cases = new ArrayList<>();

    /** Notes are folded into one line, unless {@code everyNote} is set. */
    public JunitReport(PrintWriter out, boolean everyNote) {
        this.out = out;
        this.everyNote = everyNote;
    }

    @Override
    public BiConsumer<String, Step> steps(Subject subject) {
        return (event, step) -> {};
    }

    @Override
    public void add(Result result, Listing listing) {
        Subject subject = result.subject();
        StringWriter text = new StringWriter();
        new TextReport(new PrintWriter(text), false, everyNote).add(result, listing);
        Problem problem = result.problem();
        if (problem != null) {
            text.append(problem.in(subject.file())).append('\n');
        }
        String element = "system-out";
        String type = "";
        String message = "";
        if (result.verdict() == Verdict.FAIL) {
            Finding first = result.findings().stream()
                    .filter(finding -> finding.severity() == Severity.ERROR)
                    .findFirst()
                    .orElseThrow();
            long more = result.count(Severity.ERROR) - 1;
            element = "failure";
            type = first.rule();
            message = first.message() + (more == 0 ? "" : " (and " + more + " more)");
        } else if (result.verdict() == Verdict.UNJUDGED) {
            element = "error";
            type = RunRule.UNJUDGED.id();
            message =
                    problem == null ? "" : problem.message().lines().findFirst().orElse("");
        }
        cases.add(new Case(subject, subject.label(), element, type, message, text.toString()));
        for (Result.Waived waived : result.waived()) {
            Finding finding = waived.finding();
            String name =
                    subject.label() + ": " + finding.rule() + (finding.line() > 0 ? ", line " + finding.line() : "");
            cases.add(new Case(subject, name, "skipped", "", "waived: " + waived.reason(), finding.message()));
        }
    }

    @Override
    public void finish() {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartDocument("UTF-8", "1.0");
            for (String element : List.of("testsuites", "testsuite")) {
                xml.writeCharacters("\n");
                xml.writeStartElement(element);
                xml.writeAttribute("name", "panelcert");
                xml.writeAttribute("tests", Integer.toString(cases.size()));
                xml.writeAttribute("failures", count("failure"));
                xml.writeAttribute("errors", count("error"));
            }
            xml.writeAttribute("skipped", count("skipped"));
            for (Case each : cases) {
                xml.writeCharacters("\n");
                write(xml, each);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.flush();
            out.append('\n');
        } catch (XMLStreamException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static void write(XMLStreamWriter xml, Case each) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "panelcert." + each.subject.device().id());
        xml.writeAttribute("name", legal(each.name));
        xml.writeAttribute("file", legal(each.subject.file()));
        xml.writeStartElement(each.element);
        if (!each.type.isEmpty()) {
            xml.writeAttribute("type", legal(each.type));
        }
        if (!each.message.isEmpty()) {
            xml.writeAttribute("message", legal(each.message));
        }
        xml.writeCharacters(each.text.lines().map(JunitReport::legal).collect(Collectors.joining("\n")));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private String count(String element) {
        return Long.toString(
                cases.stream().filter(each -> each.element.equals(element)).count());
    }

    /** XML has no way to write control characters, half a surrogate pair or U+FFFE and U+FFFF. */
    private static String legal(String text) {
        StringBuilder legal = new StringBuilder();
        Ink.harmless(text)
                .codePoints()
                .map(c -> c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
                .forEach(legal::appendCodePoint);
        return legal.toString();
    }
}
