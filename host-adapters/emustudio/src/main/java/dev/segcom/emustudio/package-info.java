/** The LCD as a device plug-in of emuStudio. */
@NullMarked
package dev.segcom.emustudio;

import org.jspecify.annotations.NullMarked;
