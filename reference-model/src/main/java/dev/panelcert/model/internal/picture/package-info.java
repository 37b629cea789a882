/** What the panel would show: a frame, put through the stages that a device's state selects. Not API. */
@NullMarked
package dev.panelcert.model.internal.picture;

import org.jspecify.annotations.NullMarked;
