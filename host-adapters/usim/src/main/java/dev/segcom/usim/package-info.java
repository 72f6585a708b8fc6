/** The LCD as a device of usim. The class to name is {@code dev.segcom.usim.LcdDevice}. */
@NullMarked
package dev.segcom.usim;

import org.jspecify.annotations.NullMarked;
