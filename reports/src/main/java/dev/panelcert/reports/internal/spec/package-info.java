/** A device's description for people and programs: terminal text, Markdown, a C header and JSON. Not API. */
@NullMarked
package dev.panelcert.reports.internal.spec;

import org.jspecify.annotations.NullMarked;
