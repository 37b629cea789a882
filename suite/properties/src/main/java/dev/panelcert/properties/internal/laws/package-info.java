/** The properties: what must hold of the reference model on every device, each with an oracle of its own. */
@NullMarked
package dev.panelcert.properties.internal.laws;

import org.jspecify.annotations.NullMarked;
