/** C and C++ text to tokens that know their line and the undecided conditions around them. Not API. */
@NullMarked
package dev.panelcert.readers.internal.source.lex;

import org.jspecify.annotations.NullMarked;
