/** The Allure page of a fuzz run. */
@NullMarked
package dev.panelcert.reports.internal.allure;

import org.jspecify.annotations.NullMarked;
