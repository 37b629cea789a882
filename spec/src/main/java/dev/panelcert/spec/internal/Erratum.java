package dev.panelcert.spec.internal;

import java.util.List;

/** A place where the datasheet is wrong or contradicts itself, and the reading that the spec takes. */
public record Erratum(String id, String says, String reading, List<Softening> softens, String source) {}
