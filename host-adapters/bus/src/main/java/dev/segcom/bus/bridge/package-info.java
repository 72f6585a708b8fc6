/** Generates a host's own device type around a chip, for hosts that cannot be compiled against. */
@NullMarked
package dev.segcom.bus.bridge;

import org.jspecify.annotations.NullMarked;
