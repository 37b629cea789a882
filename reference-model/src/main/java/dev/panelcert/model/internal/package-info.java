/** The parts of the model. Each watches the event stream for one kind of rule. Not API. */
@NullMarked
package dev.panelcert.model.internal;

import org.jspecify.annotations.NullMarked;
