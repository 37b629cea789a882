/** The certificate of a live driver, as a page and as JSON. */
@NullMarked
package dev.panelcert.reports.internal.certificate;

import org.jspecify.annotations.NullMarked;
