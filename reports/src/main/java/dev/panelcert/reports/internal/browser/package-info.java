/** The spec browser: a static site made from the devices' descriptions. */
@NullMarked
package dev.panelcert.reports.internal.browser;

import org.jspecify.annotations.NullMarked;
