/** Raw {@code .dsi} files: a host's packets, back to back, with no time. */
@NullMarked
package dev.panelcert.readers.internal.dsi;

import org.jspecify.annotations.NullMarked;
