/**
 * The files that users bring or get: ROM images, traces, VCDs, symbols, pictures and reports.
 *
 * <p>Whatever is wrong with a file is thrown as a {@link dev.segcom.api.SegcomException} that names
 * the file, the line and the cause.
 *
 * <p>{@code Numbers}, {@code OutputFile}, {@code Report}, {@code TextFile}, {@code TraceReader} and
 * {@code VcdReader} are public only for segcom's other packages, and may change. To play a trace or
 * a VCD, use {@code dev.segcom.board.Replay}.
 */
@NullMarked
package dev.segcom.board.files;

import org.jspecify.annotations.NullMarked;
