/** SPI and I2C: edges to words, and words to writes and reads. */
@NullMarked
package dev.panelcert.readers.internal.capture.serial;

import org.jspecify.annotations.NullMarked;
