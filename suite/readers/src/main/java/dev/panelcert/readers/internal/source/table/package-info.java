/** Sequences that source holds as data: tables of rows, and flat lists of bytes, words or opcodes. */
@NullMarked
package dev.panelcert.readers.internal.source.table;

import org.jspecify.annotations.NullMarked;
