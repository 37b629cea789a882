/** DSI packets as bytes, whatever the chip: building them, taking them apart, and dealing them out to lanes. */
@NullMarked
package dev.panelcert.model.internal.dsi;

import org.jspecify.annotations.NullMarked;
