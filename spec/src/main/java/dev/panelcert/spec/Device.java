package dev.panelcert.spec;

import java.util.List;

/** A chip as its datasheet describes it. Immutable. Get one from {@link Devices}; do not implement it. */
public interface Device {
    /** The lower-case id that commands take. */
    String id();

    /** The name on the datasheet. */
    String name();

    /** Every rule that the model judges for this chip. */
    List<Rule> rules();
}
