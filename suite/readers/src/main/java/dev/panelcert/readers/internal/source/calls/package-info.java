/**
 * Sequences that a driver spells as calls. A {@code Walker} goes through a function as the processor would, as far as
 * constants take it, {@code Calls} turns each call into {@code Step}s, and {@code Assembly} joins those into writes.
 * Not API.
 */
@NullMarked
package dev.panelcert.readers.internal.source.calls;

import org.jspecify.annotations.NullMarked;
