/** Video modes from named values: one vocabulary of aliases, and the front ends for C and Python. */
@NullMarked
package dev.panelcert.readers.internal.timing;

import org.jspecify.annotations.NullMarked;
