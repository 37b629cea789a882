package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import java.util.List;

/** A moment at which a rule is judged or an effect happens. */
public sealed interface Trigger {
    /** A write or a read of one of {@code targets}, or of any address if there are none. */
    record Traffic(boolean writes, boolean reads, List<Target> targets) implements Trigger {
        public boolean matches(boolean write, int page, int address) {
            if (write ? !writes : !reads) {
                return false;
            }
            for (Target target : targets) {
                if (target.address() == address && (target.page() < 0 || target.page() == page)) {
                    return true;
                }
            }
            return targets.isEmpty();
        }
    }

    /** An address on one page, or on any if that is -1. */
    record Target(int page, int address) {}

    /** A condition turns from false to true. */
    record Becomes(Formula condition) implements Trigger {}

    /** The moments that need no more words. */
    enum Moment implements Trigger {
        RESET,
        END
    }
}
