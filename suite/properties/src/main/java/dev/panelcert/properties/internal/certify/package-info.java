/** Drives a live driver through generated call sequences, and judges what it does to the reference model. */
@NullMarked
package dev.panelcert.properties.internal.certify;

import org.jspecify.annotations.NullMarked;
