/** The pages that {@code check --out} writes about the user's own input. */
@NullMarked
package dev.panelcert.reports.internal.driver;

import org.jspecify.annotations.NullMarked;
