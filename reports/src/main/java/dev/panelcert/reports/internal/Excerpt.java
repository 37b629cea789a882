package dev.panelcert.reports.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.spec.Severity;
import java.util.ArrayList;
import java.util.List;

/** The part of a counterexample's trace that explains a finding. */
final class Excerpt {
    private static final int BEFORE = 16;
    private static final int AFTER = 4;

    private Excerpt() {}

    /** The calls, and then the trace around a rule's first error, or the one line of any other finding. */
    static List<String> of(Certification.Example example, Finding finding) {
        List<String> shown = new ArrayList<>(List.of("calls | " + example.script()));
        if (finding.line() == 0) {
            return shown;
        }
        if (finding.severity() == Severity.ERROR && example.findings().indexOf(finding) <= 0) {
            shown.addAll(around(example.trace(), finding.line()));
        } else {
            example.trace()
                    .lines()
                    .skip(finding.line() - 1L)
                    .findFirst()
                    .ifPresent(line -> shown.add(TextReport.quote(finding.line(), line)));
        }
        return shown;
    }

    /** The numbered lines around one, which is marked. A long init is cut, and the cut is counted. */
    private static List<String> around(String trace, int marked) {
        List<String> lines = trace.lines().toList();
        int from = marked - BEFORE <= 2 ? 1 : marked - BEFORE;
        int to = marked + AFTER >= lines.size() - 1 ? lines.size() : marked + AFTER;
        List<String> shown = new ArrayList<>();
        if (from > 1) {
            shown.add("      | (" + (from - 1) + " lines before)");
        }
        for (int number = from; number <= to; number++) {
            String line = TextReport.quote(number, lines.get(number - 1));
            shown.add(number == marked ? line.replaceFirst("\\|", ">") : line);
        }
        if (to < lines.size()) {
            shown.add("      | (" + (lines.size() - to) + " lines after)");
        }
        return shown;
    }
}
