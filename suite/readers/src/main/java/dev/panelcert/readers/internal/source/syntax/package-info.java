/** Tokens to declarations, expressions and constants, tolerating what it does not understand. Not API. */
@NullMarked
package dev.panelcert.readers.internal.source.syntax;

import org.jspecify.annotations.NullMarked;
