package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/** Something that the datasheet says and no rule judges. {@code notJudged} gives the reason. */
public record Fact(
        String name,
        String group,
        @Nullable Formula min,
        @Nullable Formula typ,
        @Nullable Formula max,
        String notJudged,
        String summary,
        String source) {}
