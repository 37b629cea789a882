/** Strict reading of TOML, with the file and line of every problem. Not API. */
@NullMarked
package dev.panelcert.spec.internal.toml;

import org.jspecify.annotations.NullMarked;
