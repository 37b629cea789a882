package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides from the description alone whether a write is beyond reproach. When in doubt, it says no. */
public final class Lawful {
    private Lawful() {}

    /** Adds a write and a rest, after those that reach its register, if all of them are lawful. */
    public static void write(Host host, Frame frame) {
        Draft draft = host.draft();
        Host scout = new Host(host.bench(), draft.events(), host.random().nextLong());
        if (!scout.approach(frame.register(), true)) {
            return;
        }
        scout.draft().add(frame.write());
        for (Event event :
                scout.draft().events().subList(draft.size(), scout.draft().size())) {
            if (!(event instanceof Event.Write write) || !admits(host, write)) {
                return;
            }
            draft.add(write);
            host.rest();
        }
    }

    private static boolean admits(Host host, Event.Write write) {
        DeviceSpec device = host.bench().device();
        double[] before = host.draft().slots();
        Symbol page = device.map().page();
        Register register = device.map().find(page == null ? -1 : (int) before[page.slot()], write.address());
        if (register == null || !register.documented()) {
            return false;
        }
        Frame frame = new Frame(register, write.data());
        double[] stored = frame.storedIn(before);
        double[] after = stored.clone();
        Set<Symbol> touched = new HashSet<>();
        Frame.settable(register).forEach(field -> touched.add(field.symbol()));
        for (Effect effect : device.effects()) {
            if (fires(effect.on(), register) && effect.when().holds(after)) {
                if (effect.held() != null) {
                    return false;
                }
                for (Effect.Assignment set : effect.sets()) {
                    after[set.state().slot()] = set.value().eval(after);
                    touched.add(set.state());
                }
            }
        }
        return !mayReset(device, register, before, stored)
                && register.fields().stream().allMatch(field -> field.allows(frame.code(field)))
                && host.gates(register, true).stream()
                        .noneMatch(gate -> gate.open().eval(before) == 0)
                && host.bench().conditions().stream()
                        .allMatch(condition -> Double.compare(condition.eval(before), condition.eval(after)) == 0)
                && device.waits().stream()
                        .noneMatch(wait -> fires(wait.before(), register)
                                && wait.held() != null
                                && wait.held().eval(before) == 0)
                && device.limits().stream()
                        .noneMatch(limit -> fires(limit.on(), register)
                                ? Bounds.broken(limit, stored)
                                : Bounds.broken(limit, after) && !Collections.disjoint(limit.inputs(), touched));
    }

    /** Whether a write that leads from one set of values to the other could reset the chip. */
    public static boolean mayReset(DeviceSpec device, Register register, double[] before, double[] after) {
        return device.effects().stream()
                .anyMatch(effect -> effect.resets()
                        && effect.when().eval(after) != 0
                        && (fires(effect.on(), register)
                                || (effect.on() instanceof Trigger.Becomes becomes
                                        && becomes.condition().holds(after)
                                                != becomes.condition().holds(before))));
    }

    private static boolean fires(@Nullable Trigger trigger, Register register) {
        return trigger instanceof Trigger.Traffic traffic && traffic.matches(true, register.page(), register.address());
    }
}
