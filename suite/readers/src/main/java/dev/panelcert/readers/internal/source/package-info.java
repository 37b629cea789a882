/** Finds the sequences in driver source by their shape. Not API. */
@NullMarked
package dev.panelcert.readers.internal.source;

import org.jspecify.annotations.NullMarked;
