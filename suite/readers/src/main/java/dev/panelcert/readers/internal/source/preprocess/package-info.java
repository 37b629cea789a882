/** A C preprocessor for files whose headers and build flags are mostly missing. Not API. */
@NullMarked
package dev.panelcert.readers.internal.source.preprocess;

import org.jspecify.annotations.NullMarked;
