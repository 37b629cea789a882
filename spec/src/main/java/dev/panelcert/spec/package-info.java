/** Public API: load a device and list its rules. */
@NullMarked
package dev.panelcert.spec;

import org.jspecify.annotations.NullMarked;
