package dev.panelcert.kit;

import dev.panelcert.model.Outcome;
import dev.panelcert.reports.internal.Certification;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Prints the tables of docs/certify.md: every specimen, with default settings, under each seed. */
public final class BugTable {
    private BugTable() {}

    static List<Specimen> bugs() {
        return Stream.of(TimingBugs.ALL, DataBugs.ALL, ErrorPathBugs.ALL)
                .flatMap(List::stream)
                .toList();
    }

    /** Takes the number of seeds. Exits with 1 if a bug is missed or not shrunk, or a good driver does not pass. */
    public static void main(String[] args) {
        int seeds = Integer.parseInt(args[0]);
        boolean met = true;
        System.out.println("| device | planted bug | rule | caught | minimal | shrunk to |\n|---|---|---|---|---|---|");
        for (Specimen bug : bugs()) {
            List<Certification.Example> caught =
                    runs(bug, seeds).map(bug::caught).filter(Objects::nonNull).toList();
            long minimal = caught.stream()
                    .filter(each -> each.calls().size() == bug.fewest())
                    .count();
            met &= minimal == seeds;
            System.out.printf(
                    "| %s | %s | `%s` | %d | %d | %s |%n",
                    bug.device(),
                    bug.story(),
                    bug.rule(),
                    caught.size(),
                    minimal,
                    caught.isEmpty() ? "" : brief(caught.get(0).script()));
        }
        System.out.println("\n| device | conforming driver | passed |\n|---|---|---|");
        for (Specimen good : GoodDrivers.ALL) {
            long passed = runs(good, seeds)
                    .filter(run -> run.verdict() == Outcome.Verdict.PASS)
                    .count();
            met &= passed == seeds;
            System.out.printf("| %s | %s | %d |%n", good.device(), good.story(), passed);
        }
        System.exit(met ? 0 : 1);
    }

    private static Stream<Certification> runs(Specimen specimen, int seeds) {
        return LongStream.rangeClosed(1, seeds).mapToObj(seed -> specimen.certify(seed, 0));
    }

    private static String brief(String script) {
        String cycle = ", sleep, wake";
        int cycles = (script.length() - "init".length()) / cycle.length();
        return cycles > 2 && script.equals("init" + cycle.repeat(cycles))
                ? "init, " + cycles + " × (sleep, wake)"
                : script;
    }
}
