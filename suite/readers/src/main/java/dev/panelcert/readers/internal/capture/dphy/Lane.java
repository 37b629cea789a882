package dev.panelcert.readers.internal.capture.dphy;

import dev.panelcert.readers.internal.capture.Protocol;
import dev.panelcert.readers.internal.capture.Role;
import dev.panelcert.readers.internal.capture.Wiring;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Data lane 0 of a DSI link, with each of its two lines on a channel. */
public final class Lane implements Protocol {
    private static final Role POSITIVE = Role.of("d0p dp0 dp dsid0p mipid0p data0p lane0p lpd0p");
    private static final Role NEGATIVE = Role.of("d0n dn0 dn dsid0n mipid0n data0n lane0n lpd0n");

    @Override
    public List<Role> roles(@Nullable DeviceSpec device) {
        return List.of(POSITIVE, NEGATIVE);
    }

    @Override
    public List<String> buses() {
        return List.of("dsi");
    }

    @Override
    public @Nullable Tap tap(Wiring wiring) {
        if (!wiring.has(POSITIVE) || !wiring.has(NEGATIVE)) {
            return null;
        }
        long positive = wiring.claim(POSITIVE);
        long negative = wiring.claim(NEGATIVE);
        return log -> new LaneDecoder(log, wiring, positive, negative);
    }
}
