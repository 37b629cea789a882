/** Numbers with units, and the formulas that the TOML is written in. Not API. */
@NullMarked
package dev.panelcert.spec.internal.formula;

import org.jspecify.annotations.NullMarked;
