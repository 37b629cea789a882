package dev.panelcert.model.internal;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Softening;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The findings and the coverage of a run. It applies errata and field practice, and counts repeats. */
@SuppressWarnings("EnumOrdinal") // A map costs more than the checks that it would count.
final class Ledger {
    /** Past this many lines, a rule's repeats are counted on its last one, so that memory stays flat. */
    private static final int MOST_PLACES = 1000;

    /** A finding's words. They are built only for the first of its repeats. */
    record Words(String message, String fix, String source) {
        Words(String message) {
            this(message, "", "");
        }
    }

    private static final class Entry {
        Remark first;
        long count = 1;
        /** How many of those could not be judged. They are no repeats of a breach. */
        long unjudged;

        Entry(Remark first) {
            this.first = first;
        }
    }

    private final Plan plan;
    private final Values values;
    private final Access access;
    private final boolean strict;
    private final long[] met;
    private final long[] tripped;
    private final int[] places;
    private final Entry[] latest;
    private final Map<Long, Entry> entries = new LinkedHashMap<>();

    Ledger(Plan plan, Values values, Access access, boolean strict) {
        this.plan = plan;
        this.values = values;
        this.access = access;
        this.strict = strict;
        int rules = plan.device.ruleSpecs().size();
        met = new long[rules];
        tripped = new long[rules];
        places = new int[rules * 3];
        latest = new Entry[rules * 3];
    }

    void met(RuleSpec rule) {
        met[rule.index()]++;
    }

    /** Counts one of the model's checks as met if it {@code holds}, and gives that back. */
    boolean holds(Check check, boolean holds) {
        return holds(plan.checkRules[check.ordinal()], holds);
    }

    /** The same for the packet layer. */
    boolean holds(DsiCheck check, boolean holds) {
        return holds(plan.packetRules[check.ordinal()], holds);
    }

    private boolean holds(int rule, boolean holds) {
        if (holds && rule >= 0) {
            met[rule]++;
        }
        return holds;
    }

    /** Records that the current event breaks a check, and says whether the chip acts on it all the same. */
    boolean breach(Check check, Supplier<Words> words) {
        RuleSpec rule = plan.device.checks().get(check);
        return rule != null && breach(rule, rule.severity(), values.here(), words);
    }

    /** Records a breach, and says whether the chip acts on the event all the same. */
    boolean breach(RuleSpec rule, Severity severity, Values.Place place, Supplier<Words> words) {
        Softening softest = null;
        for (Softening softening : plan.softenings.get(rule.index())) {
            if (applies(softening) && (softest == null || rank(softening.to()) < rank(softest.to()))) {
                softest = softening;
            }
        }
        if (softest == null || rank(softest.to()) >= rank(severity)) {
            tripped[rule.index()]++;
            record(rule, severity, place, words, "");
        } else if (softest.to() == null) {
            met(rule);
        } else {
            tripped[rule.index()]++;
            record(rule, softest.to(), place, words, softest.reason());
        }
        return softest != null && softest.accepts();
    }

    /** Records that a rule could not be judged. */
    void unjudged(RuleSpec rule, Values.Place place, Supplier<Words> words) {
        record(rule, Severity.NOTE, place, words, "").unjudged++;
    }

    private boolean applies(Softening softening) {
        Trigger.Traffic traffic = softening.access();
        return !(strict && softening.practice())
                && (traffic == null || (access.active && traffic.matches(access.write, access.page, access.address)))
                && (softening.data().isEmpty()
                        || (access.active
                                && softening.covers(access.data().toString().replace(" ", ""))))
                && softening.when().holds(values.slots);
    }

    private static int rank(@Nullable Severity severity) {
        return severity == null ? -1 : severity.compareTo(Severity.NOTE);
    }

    private Entry record(RuleSpec rule, Severity severity, Values.Place place, Supplier<Words> words, String reason) {
        int kind = rule.index() * 3 + rank(severity);
        Entry entry = latest[kind];
        long key = (long) rule.index() << Integer.SIZE | place.line();
        if (entry == null || (entry.first.line() != place.line() && places[kind] < MOST_PLACES)) {
            entry = entries.get(key);
        }
        if (entry == null) {
            entry = new Entry(remark(rule, severity, place, words.get(), reason));
            entries.put(key, entry);
            places[kind]++;
        } else {
            entry.count++;
            if (rank(severity) > rank(entry.first.severity())) {
                entry.first = remark(rule, severity, place, words.get(), reason);
            }
        }
        latest[kind] = entry;
        return entry;
    }

    private Remark remark(RuleSpec rule, Severity severity, Values.Place place, Words words, String reason) {
        String fix = severity == Severity.NOTE ? "" : rule.fix();
        return new Remark(
                rule.id(),
                severity,
                place.line(),
                place.time(),
                1,
                (place.offset() < 0 ? "" : "packet at byte " + place.offset() + ": ") + words.message(),
                words.fix().isEmpty() ? fix : words.fix(),
                words.source().isEmpty() ? rule.source() : plan.device.cite(words.source()),
                reason,
                place.offset());
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Entry entry : entries.values()) {
            Remark r = entry.first;
            findings.add(new Remark(
                    r.rule(),
                    r.severity(),
                    r.line(),
                    r.picoseconds(),
                    r.severity() == Severity.NOTE ? entry.count : entry.count - entry.unjudged,
                    r.message(),
                    r.fix(),
                    r.source(),
                    r.softenedBy(),
                    r.offset()));
        }
        findings.sort((a, b) -> a.line() != b.line()
                ? Integer.compare(a.line(), b.line())
                : Long.compare(a.picoseconds(), b.picoseconds()));
        return List.copyOf(findings);
    }

    /** Counts what no single event puts to the test. It is for the end of an input in which something was judged. */
    void close() {
        for (Limit limit : plan.device.limits()) {
            if (limit.isProhibition()) {
                keptThroughout(limit.rule().index());
            }
        }
        int listed = plan.checkRules[Check.UNLISTED_ADDRESS.ordinal()];
        int writeOnly = plan.checkRules[Check.WRITE_ONLY.ordinal()];
        List<Register> registers = plan.device.map().registers();
        if (registers.isEmpty()) {
            keptThroughout(listed);
            keptThroughout(plan.checkRules[Check.NOT_JUDGED.ordinal()]);
        } else if (writeOnly >= 0 && listed >= 0 && registers.stream().noneMatch(Register::readable)) {
            // Each access that reached a register either broke the rule, or wrote a write-only register.
            met[writeOnly] = Math.max(met[writeOnly], met[listed] - tripped[writeOnly]);
        }
    }

    /** A bare prohibition is met once, by an input that has no finding of it. */
    private void keptThroughout(int rule) {
        if (rule >= 0 && places[rule * 3] + places[rule * 3 + 1] + places[rule * 3 + 2] == 0) {
            met[rule] = Math.max(met[rule], 1);
        }
    }

    Map<String, Outcome.Coverage> coverage() {
        Map<String, Outcome.Coverage> coverage = new LinkedHashMap<>();
        for (RuleSpec rule : plan.device.ruleSpecs()) {
            coverage.put(rule.id(), new Outcome.Coverage(met[rule.index()], tripped[rule.index()]));
        }
        return Collections.unmodifiableMap(coverage);
    }
}
