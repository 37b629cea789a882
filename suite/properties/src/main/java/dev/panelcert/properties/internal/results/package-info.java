/** What a fuzz run leaves in its folder, and the merging of such folders. Not API, but the files are a stored format. */
@NullMarked
package dev.panelcert.properties.internal.results;

import org.jspecify.annotations.NullMarked;
