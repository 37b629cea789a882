/** MIPI D-PHY low-power signalling, from the two lines of data lane 0. Not API. */
@NullMarked
package dev.panelcert.readers.internal.capture.dphy;

import org.jspecify.annotations.NullMarked;
