package dev.panelcert.spec.internal;

import java.util.List;

/** A departure from the datasheet that shipping drivers make so widely that an error would only be noise. */
public record Practice(String id, String summary, String evidence, List<Softening> softens, String source) {}
