/** Public API: certify a Java driver in its own build, by extending {@link dev.panelcert.kit.DriverConformance}. */
@NullMarked
package dev.panelcert.kit;

import org.jspecify.annotations.NullMarked;
