/** MIPI DSI as data: the tables that chips share, the two codes that guard a packet, and one chip's part of it all. */
@NullMarked
package dev.panelcert.spec.internal.dsi;

import org.jspecify.annotations.NullMarked;
