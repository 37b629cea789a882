/** A datasheet as typed, checked records, with every name resolved. Not API. */
@NullMarked
package dev.panelcert.spec.internal;

import org.jspecify.annotations.NullMarked;
