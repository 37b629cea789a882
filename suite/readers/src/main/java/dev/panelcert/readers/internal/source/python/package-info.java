/** Respells Python as C, line for line, so that the readers of shapes serve both. */
@NullMarked
package dev.panelcert.readers.internal.source.python;

import org.jspecify.annotations.NullMarked;
