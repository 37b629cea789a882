/** Panels described in configuration: device trees, build flags, ESPHome YAML, Tasmota and Raspberry Pi files. */
@NullMarked
package dev.panelcert.readers.internal.config;

import org.jspecify.annotations.NullMarked;
