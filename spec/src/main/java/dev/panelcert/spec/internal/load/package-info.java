/** From TOML tables to a checked device, one reader for each kind of table. Not API. */
@NullMarked
package dev.panelcert.spec.internal.load;

import org.jspecify.annotations.NullMarked;
