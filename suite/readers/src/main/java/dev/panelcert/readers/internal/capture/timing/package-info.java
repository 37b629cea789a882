/** Timing streams: a pixel clock with its syncs, or with a source driver's pulses, measured line by line. Not API. */
@NullMarked
package dev.panelcert.readers.internal.capture.timing;

import org.jspecify.annotations.NullMarked;
