/** The results of a run, as text for people and JSON for programs. Not API. */
@NullMarked
package dev.panelcert.reports.internal;

import org.jspecify.annotations.NullMarked;
