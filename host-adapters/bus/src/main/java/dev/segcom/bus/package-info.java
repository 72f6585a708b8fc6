/**
 * The glue logic between a CPU and its LCD chips: chip selects, A0, strobes and output latches.
 * Start at {@link dev.segcom.bus.LcdBus}.
 */
@NullMarked
package dev.segcom.bus;

import org.jspecify.annotations.NullMarked;
