/** The files that logic analysers and simulators write, each streamed as a waveform. */
@NullMarked
package dev.panelcert.readers.internal.capture.file;

import org.jspecify.annotations.NullMarked;
