/** The trace format: one event a line, read and written. Not API. */
@NullMarked
package dev.panelcert.readers.internal.trace;

import org.jspecify.annotations.NullMarked;
