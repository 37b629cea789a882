package dev.panelcert.reports.internal.ci;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome.Verdict;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.Report.Listing;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Subject;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Severity;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The waivers in one run: which findings they cover, and which of them the run shows to be stale. */
public final class Waivers {
    private static final String UNREVIEWED = "Not reviewed: it was there when the waivers were written.";
    /** Inputs that are no files, and so are named as they are. */
    private static final Set<String> UNFILED = Set.of("-", "--mode");

    /** A waiver and the findings that it took. Those of a file that is named twice count once. */
    private record Use(int index, Waiver waiver, Set<List<Object>> taken, String message) {}

    private final WaiverFile file;
    private final Path folder;
    private final Set<String> rules;
    private final boolean writing;
    private final Map<String, List<Use>> byPlace = new HashMap<>();
    private final Map<Waiver, Use> added = new LinkedHashMap<>();
    private final Set<String> whole = new HashSet<>();
    private final Set<List<String>> sequences = new HashSet<>();
    private final Set<String> unread = new HashSet<>();

    /**
     * Starts a run.
     *
     * @param rules the ids that this run can find; waivers of others are left alone
     * @param writing whether each finding with no waiver gets a new one
     */
    public Waivers(WaiverFile file, Set<String> rules, boolean writing) {
        this.file = file;
        this.rules = rules.stream().map(id -> id.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        this.writing = writing;
        folder = file.path.toAbsolutePath().resolveSibling("").normalize();
        for (int index = 0; index < file.waivers.size(); index++) {
            Waiver waiver = file.waivers.get(index);
            byPlace.computeIfAbsent(place(waiver), place -> new ArrayList<>())
                    .add(new Use(index, waiver, new HashSet<>(), ""));
        }
        byPlace.values().forEach(uses -> uses.sort(Comparator.comparingInt(use -> -use.waiver.precision())));
    }

    /** The same waivers for another run, with none of them used yet. */
    public Waivers anew() {
        return new Waivers(file, rules, writing);
    }

    /** The result with its waived findings set apart. */
    public Result apply(Result result, Listing listing) {
        Subject subject = result.subject();
        boolean live = result.outcome() instanceof Certification;
        String place = live ? driver(subject.file()) : place(Path.of(""), subject.file());
        if (result.problem() != null) {
            unread.add(place);
        }
        sequences.add(List.of(place, Objects.requireNonNullElse(subject.sequence(), "")));
        List<Use> uses = byPlace.getOrDefault(place, List.of());
        if (uses.isEmpty() && !writing) {
            return result;
        }
        List<Finding> breaches = result.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
        Map<Integer, String> lines =
                listing.quote(breaches.stream().map(Finding::line).collect(Collectors.toSet()));
        List<Result.Waived> waived = new ArrayList<>();
        for (Finding finding : breaches) {
            String text = lines.getOrDefault(finding.line(), "");
            List<Object> identity = List.of(String.valueOf(subject.sequence()), finding);
            Use use = uses.stream()
                    .filter(each -> each.waiver.covers(finding, subject.sequence(), text))
                    .filter(each -> each.waiver.count() == 0
                            || each.taken.size() < each.waiver.count()
                            || each.taken.contains(identity))
                    .findFirst()
                    .orElseGet(() -> writing ? add(subject, live, finding, text) : null);
            if (use != null) {
                use.taken.add(identity);
                waived.add(new Result.Waived(finding, use.waiver.reason()));
            }
        }
        return result.waiving(waived);
    }

    private Use add(Subject subject, boolean live, Finding finding, String text) {
        String name = subject.file();
        if (!live && !UNFILED.contains(name)) {
            name = folder.relativize(Path.of(name).toAbsolutePath().normalize())
                    .toString()
                    .replace(File.separatorChar, '/');
        }
        Waiver waiver = new Waiver(
                finding.rule(),
                live ? "" : name,
                live ? name : "",
                Objects.requireNonNullElse(subject.sequence(), ""),
                Code.of(text),
                0,
                0,
                UNREVIEWED);
        return added.computeIfAbsent(waiver, key -> new Use(-1, waiver, new HashSet<>(), finding.message()));
    }

    /** Says that every sequence of this file was looked at, so that a waiver which it did not need is stale. */
    public void sawAllOf(String name) {
        whole.add(place(Path.of(""), name));
    }

    /** The same for a live driver. */
    public void searched(String command) {
        whole.add(driver(command));
    }

    /** By its index, how many findings each stale waiver still covers. */
    private Map<Integer, Integer> stale() {
        Map<Integer, Integer> stale = new TreeMap<>();
        byPlace.forEach((place, uses) -> {
            for (Use use : uses) {
                Waiver waiver = use.waiver;
                boolean seen = whole.contains(place)
                        || (!waiver.sequence().isEmpty() && sequences.contains(List.of(place, waiver.sequence())));
                if (rules.contains(waiver.rule().toLowerCase(Locale.ROOT))
                        && !unread.contains(place)
                        && use.taken.size() < Math.max(1, waiver.count())
                        && (seen || isGone(waiver))) {
                    stale.put(use.index, use.taken.size());
                }
            }
        });
        return stale;
    }

    /** After the last result: a failing one for the file of waivers, or null if none is stale. */
    public @Nullable Result stale(Device device) {
        List<Finding> findings = new ArrayList<>();
        stale().forEach((index, left) -> {
            Waiver waiver = file.waivers.get(index);
            String why = isGone(waiver)
                    ? "there is no such file, seen from the folder of the waivers"
                    : left == 0
                            ? "it covers no finding"
                            : "it covers " + left + " of its " + waiver.count() + " findings";
            findings.add(new Remark(
                    RunRule.STALE.id(),
                    Severity.ERROR,
                    file.line(index),
                    "the waiver of " + waiver.rule() + " in " + waiver.place() + " is stale: " + why,
                    left == 0 ? "remove it, or correct its place" : "set its count to " + left,
                    RunRule.STALE.source()));
        });
        Subject subject = new Subject(file.path.toString(), null, "waivers", device);
        return findings.isEmpty() ? null : new Result(subject, Verdict.FAIL, null, findings, List.of(), null);
    }

    /** After the last result: brings the file up to date, and says how. */
    public String write() {
        Map<Integer, Integer> stale = stale();
        file.write(
                stale,
                added.values().stream()
                        .map(use -> Map.entry(
                                use.waiver.driver().isEmpty() ? use.waiver.counting(use.taken.size()) : use.waiver,
                                use.message))
                        .toList());
        long gone = stale.values().stream().filter(left -> left == 0).count();
        return file.path + ": waivers written: " + added.size() + " new, " + (file.waivers.size() - gone) + " kept, "
                + gone + " stale and made comments" + (added.isEmpty() ? "" : "; give each new one its reason");
    }

    private boolean isGone(Waiver waiver) {
        try {
            return waiver.driver().isEmpty()
                    && !UNFILED.contains(waiver.file())
                    && !Files.exists(folder.resolve(waiver.file()).normalize());
        } catch (InvalidPathException noFileName) {
            return true;
        }
    }

    private String place(Waiver waiver) {
        return waiver.file().isEmpty() ? driver(waiver.driver()) : place(folder, waiver.file());
    }

    private static String driver(String command) {
        return "\0" + command;
    }

    /** One name for a file, however it is reached. */
    private static String place(Path from, String name) {
        try {
            Path path = from.resolve(name).toAbsolutePath().normalize();
            return UNFILED.contains(name) ? name : (Files.isRegularFile(path) ? path.toRealPath() : path).toString();
        } catch (IOException | InvalidPathException unreachable) {
            return name;
        }
    }
}
