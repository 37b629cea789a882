/** Plots and diagrams as lines and words, which a template writes as SVG. */
@NullMarked
package dev.panelcert.reports.internal.figure;

import org.jspecify.annotations.NullMarked;
