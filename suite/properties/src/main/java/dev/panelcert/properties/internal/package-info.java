/** Runs the property suite, one property on one device at a time, and gives examples for any device. Not API. */
@NullMarked
package dev.panelcert.properties.internal;

import org.jspecify.annotations.NullMarked;
