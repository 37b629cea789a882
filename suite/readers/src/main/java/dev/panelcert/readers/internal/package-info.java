/** What a driver did: tells a file's kind and reads it as sequences of events. Not API. */
@NullMarked
package dev.panelcert.readers.internal;

import org.jspecify.annotations.NullMarked;
