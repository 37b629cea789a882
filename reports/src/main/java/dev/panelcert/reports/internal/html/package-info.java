/** What every HTML page shares: the template engine, the frame and the stylesheet. */
@NullMarked
package dev.panelcert.reports.internal.html;

import org.jspecify.annotations.NullMarked;
