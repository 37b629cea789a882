package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import java.util.function.Supplier;

/** The ledger, for the rules of the packet layer. A rule that the device lacks is neither met nor broken. */
record DsiLedger(DsiSpec spec, Ledger ledger, Values values) {
    /** Counts a check as met if it {@code holds}, and gives that back. */
    boolean holds(DsiCheck check, boolean holds) {
        return ledger.holds(check, holds);
    }

    /** Records that the current packet breaks a check, and says whether the chip acts on it all the same. */
    boolean breach(DsiCheck check, Supplier<String> message, String fix) {
        return breach(check, values.here(), () -> new Ledger.Words(message.get(), fix, ""));
    }

    boolean breach(DsiCheck check, Values.Place place, Supplier<Ledger.Words> words) {
        RuleSpec rule = spec.checks().get(check);
        return rule != null && ledger.breach(rule, rule.severity(), place, words);
    }

    /** Records why a check could not be judged. */
    void unjudged(DsiCheck check, Values.Place place, Supplier<String> message) {
        RuleSpec rule = spec.checks().get(check);
        if (rule != null) {
            ledger.unjudged(rule, place, () -> new Ledger.Words(message.get()));
        }
    }

    void notJudged(Supplier<String> reason) {
        ledger.breach(Check.NOT_JUDGED, () -> new Ledger.Words(reason.get() + ", so it is not judged"));
    }
}
