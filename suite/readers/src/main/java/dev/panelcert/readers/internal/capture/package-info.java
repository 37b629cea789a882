/** Logic-analyser captures: files to edges, and edges to events. Not API. */
@NullMarked
package dev.panelcert.readers.internal.capture;

import org.jspecify.annotations.NullMarked;
