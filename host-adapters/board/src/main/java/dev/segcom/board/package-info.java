/**
 * A headless machine around an LCD. A {@link dev.segcom.board.Board} describes it, a {@link
 * dev.segcom.board.Machine} runs a ROM on it, and a {@link dev.segcom.board.Replay} plays bus
 * traffic with no CPU.
 */
@NullMarked
package dev.segcom.board;

import org.jspecify.annotations.NullMarked;
