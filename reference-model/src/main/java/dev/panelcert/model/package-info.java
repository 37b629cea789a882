/** Public API: feed events to the reference model and read the outcome. */
@NullMarked
package dev.panelcert.model;

import org.jspecify.annotations.NullMarked;
