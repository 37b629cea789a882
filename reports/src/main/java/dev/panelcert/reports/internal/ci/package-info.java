/** What a user's CI needs: SARIF, JUnit XML and waivers. Not API. */
@NullMarked
package dev.panelcert.reports.internal.ci;

import org.jspecify.annotations.NullMarked;
