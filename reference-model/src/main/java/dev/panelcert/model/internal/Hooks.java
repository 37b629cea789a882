package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Gate;
import dev.panelcert.spec.internal.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** What is judged and done at one moment. Limits and waits are given by their position in the device's lists. */
final class Hooks {
    final Gate[] gates;
    final int[] waitsEnding;
    final int[] limits;
    final int[] waitsStarting;
    final Effect[] effects;

    Hooks(DeviceSpec device, Predicate<Trigger> fires) {
        List<Gate> guarding = new ArrayList<>();
        for (Gate gate : device.gates()) {
            if (fires.test(gate.guards())) {
                guarding.add(gate);
            }
        }
        List<Effect> happening = new ArrayList<>();
        for (Effect effect : device.effects()) {
            if (fires.test(effect.on())) {
                happening.add(effect);
            }
        }
        gates = guarding.toArray(new Gate[0]);
        effects = happening.toArray(new Effect[0]);
        waitsEnding = positions(device.waits(), wait -> fires.test(wait.before()));
        waitsStarting = positions(device.waits(), wait -> wait.after() != null && fires.test(wait.after()));
        limits = positions(device.limits(), limit -> limit.on() != null && fires.test(limit.on()));
    }

    private static <T> int[] positions(List<T> items, Predicate<T> wanted) {
        int[] positions = new int[items.size()];
        int count = 0;
        for (int i = 0; i < items.size(); i++) {
            if (wanted.test(items.get(i))) {
                positions[count++] = i;
            }
        }
        return Arrays.copyOf(positions, count);
    }
}
