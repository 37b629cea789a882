/** JMH benchmarks. {@code benchmarks/run} builds and runs them. */
@NullMarked
package dev.panelcert.benchmarks;

import org.jspecify.annotations.NullMarked;
