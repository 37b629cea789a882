package dev.panelcert.reports.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.Outcome.Verdict;
import dev.panelcert.model.internal.Step;
import dev.panelcert.reports.internal.Report.Listing;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.formula.Unit;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results for a person, in the form that compilers use, so that editors can jump to the line. */
public final class TextReport implements Report {
    private static final int WIDEST_QUOTE = 160;
    private static final int WIDEST_EVENT = 56;
    private static final String MARGIN = "      ";

    private final PrintWriter out;
    private final boolean colour;
    private final boolean everyNote;
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private boolean needsGap;

    /** Notes are folded into one line, unless {@code everyNote} is set. */
    public TextReport(PrintWriter out, boolean colour, boolean everyNote) {
        this.out = out;
        this.colour = colour;
        this.everyNote = everyNote;
    }

    @Override
    public BiConsumer<String, Step> steps(Subject subject) {
        gap();
        print(ink(Ink.BOLD, subject.label() + ", decoded:"));
        needsGap = true;
        return (event, step) -> {
            String time = step.picoseconds() == 0 ? "0 s" : Unit.SECOND.format(step.picoseconds() / 1e12);
            String line = step.line() > 0 ? Integer.toString(step.line()) : "";
            print(ink(Ink.FAINT, pad(line, 5) + " | " + pad(time, 10)) + "  " + ink(Ink.PLAIN, cut(event, WIDEST_EVENT))
                    + (step.title().isEmpty() ? "" : "  " + ink(Ink.BOLD, step.title())));
            for (String detail : step.details()) {
                print(ink(Ink.FAINT, MARGIN + "|") + " ".repeat(15) + ink(Ink.PLAIN, detail));
            }
        };
    }

    @Override
    public void add(Result result, Listing listing) {
        verdicts.merge(result.verdict(), 1, Integer::sum);
        Outcome outcome = result.outcome();
        if (result.findings().isEmpty() && result.waived().isEmpty() && result.verdict() == Verdict.UNJUDGED) {
            return; // Its problem goes to standard error, and there is no more to say.
        }
        List<Finding> shown = result.findings().stream()
                .filter(finding -> everyNote || !folds(finding))
                .toList();
        Map<Integer, String> lines =
                listing.quote(shown.stream().map(Finding::line).collect(Collectors.toSet()));
        for (Finding finding : shown) {
            gap();
            Certification.Example example = outcome instanceof Certification run ? run.example(finding) : null;
            if (example == null) {
                String place = result.subject().file() + (finding.line() > 0 ? ":" + finding.line() : "") + ":";
                String line = lines.getOrDefault(finding.line(), "");
                finding(
                        ink(Ink.BOLD, place) + " ",
                        finding,
                        line.isBlank() ? List.of() : List.of(quote(finding.line(), line)));
            } else {
                finding("", finding, Excerpt.of(example, finding));
                if (finding.severity() == Severity.ERROR) {
                    print(MARGIN + "= replay: " + ink(Ink.PLAIN, example.replay()));
                }
            }
            needsGap = true;
        }
        gap();
        for (Result.Waived each : result.waived()) {
            Finding finding = each.finding();
            String place = outcome instanceof Certification
                    ? ""
                    : result.subject().file() + (finding.line() > 0 ? ":" + finding.line() : "") + ": ";
            print(ink(Ink.BOLD, place) + ink(Ink.CYAN, "waived:") + " " + ink(Ink.PLAIN, finding.message()));
            print(MARGIN + "= reason: " + ink(Ink.PLAIN, each.reason().strip().replace('\n', ' ')));
            print(MARGIN + "= " + ink(Ink.FAINT, finding.rule() + " · " + finding.source()) + "\n");
        }
        if (shown.size() < result.findings().size()) {
            print(ink(Ink.CYAN, "not judged:") + " " + ink(Ink.PLAIN, foldedNotes(result)));
        }
        for (String assumption : result.assumptions()) {
            print(ink(Ink.CYAN, "assumed:") + " " + ink(Ink.PLAIN, assumption));
        }
        summary(result, outcome);
        needsGap = true;
    }

    @Override
    public void finish() {
        int total = verdicts.values().stream().mapToInt(Integer::intValue).sum();
        if (total > 1) {
            gap();
            print(total + " results: " + verdicts.getOrDefault(Verdict.PASS, 0) + " passed, "
                    + verdicts.getOrDefault(Verdict.FAIL, 0) + " failed, "
                    + verdicts.getOrDefault(Verdict.UNJUDGED, 0) + " could not be judged");
        }
    }

    /** A line of the user's file, after its number. */
    public static String quote(int number, String line) {
        return pad(Integer.toString(number), 5) + " | " + Ink.harmless(cut(line.stripTrailing(), WIDEST_QUOTE));
    }

    private static String cut(String text, int width) {
        return text.length() > width ? text.substring(0, width) + " ..." : text;
    }

    private void finding(String place, Finding finding, List<String> quoted) {
        Ink severity = switch (finding.severity()) {
            case ERROR -> Ink.RED;
            case WARNING -> Ink.YELLOW;
            case NOTE -> Ink.CYAN;
        };
        String repeats = finding.count() > 1 ? " (" + finding.count() + " times)" : "";
        print(place + ink(severity, finding.severity().label() + ":") + " "
                + ink(Ink.BOLD, finding.message() + repeats));
        quoted.forEach(this::print);
        if (!finding.fix().isEmpty()) {
            print(MARGIN + "= " + ink(Ink.GREEN, "fix:") + " " + ink(Ink.PLAIN, finding.fix()));
        }
        if (!finding.softenedBy().isEmpty()) {
            print(MARGIN + "= softened: " + ink(Ink.PLAIN, finding.softenedBy()));
        }
        print(MARGIN + "= "
                + ink(Ink.FAINT, finding.rule() + (finding.source().isEmpty() ? "" : " · " + finding.source())));
    }

    /** A note about the user's own file names the option that would settle it, so it is always shown. */
    private static boolean folds(Finding finding) {
        return finding.severity() == Severity.NOTE && !finding.rule().startsWith("source.");
    }

    private static String foldedNotes(Result result) {
        String prefix = result.subject().device().id() + ".";
        Map<String, Integer> byRule = new LinkedHashMap<>();
        for (Finding finding : result.findings()) {
            if (folds(finding)) {
                String rule = finding.rule();
                byRule.merge(rule.startsWith(prefix) ? rule.substring(prefix.length()) : rule, 1, Integer::sum);
            }
        }
        List<String> kinds = new ArrayList<>();
        byRule.forEach((rule, count) -> kinds.add(count + " " + rule));
        return counted(byRule.values().stream().mapToInt(Integer::intValue).sum(), "note") + " ("
                + String.join(", ", kinds) + "); --explain shows each";
    }

    private void summary(Result result, @Nullable Outcome outcome) {
        Ink verdict = switch (result.verdict()) {
            case PASS -> Ink.GREEN;
            case FAIL -> Ink.RED;
            case UNJUDGED -> Ink.YELLOW;
        };
        Subject subject = result.subject();
        String text = subject.label() + " against " + subject.device().name() + ": "
                + counted(result.count(Severity.ERROR), "error") + ", "
                + counted(result.count(Severity.WARNING), "warning")
                + (result.waived().isEmpty() ? "" : ", " + result.waived().size() + " waived")
                + (result.hasPartialMode() ? "; only a part of the video mode is known" : "")
                + (outcome == null ? "" : "; " + extent(subject, outcome));
        print(ink(verdict, result.verdict().name()) + "  " + ink(Ink.PLAIN, text));
    }

    private static String extent(Subject subject, Outcome outcome) {
        String events =
                outcome.judged() + " of " + counted(outcome.judged() + outcome.notJudged(), "event") + " judged";
        if (outcome instanceof Certification run) {
            return counted(run.calls(), "call") + " in " + counted(run.sequences(), "sequence") + ", " + events
                    + "; seed " + run.seed();
        }
        return events
                + (outcome.notJudged() == 0 ? "" : " (" + outcome.notJudged() + " not judged)")
                + (subject.sequence() == null && "trace".equals(subject.dialect())
                        ? ""
                        : "; read as " + subject.dialect());
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String pad(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    private String ink(Ink ink, String text) {
        return ink.apply(text, colour);
    }

    private void gap() {
        if (needsGap) {
            print("");
            needsGap = false;
        }
    }

    private void print(String line) {
        out.append(line).append('\n');
    }
}
