/** The panelcert command: parses arguments, calls the other modules and sets the exit status. */
@NullMarked
package dev.panelcert.cli;

import org.jspecify.annotations.NullMarked;
