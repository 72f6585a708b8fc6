/** The engine that runs every chip, the glass and the checks. Hosts use {@code dev.segcom.api}. */
@NullMarked
package dev.segcom.devices;

import org.jspecify.annotations.NullMarked;
