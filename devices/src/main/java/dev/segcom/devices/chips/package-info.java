/** A file for each datasheet. They use the public SPI alone, as a plug-in would. */
@NullMarked
package dev.segcom.devices.chips;

import org.jspecify.annotations.NullMarked;
