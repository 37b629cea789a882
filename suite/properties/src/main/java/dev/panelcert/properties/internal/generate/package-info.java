/** Input made from a device's description alone: values at the edges, legal streams, and streams aimed at a rule. */
@NullMarked
package dev.panelcert.properties.internal.generate;

import org.jspecify.annotations.NullMarked;
