package dev.segcom.board;

import dev.segcom.api.Lcd;
import dev.segcom.api.Locator;
import dev.segcom.api.Protocol;
import dev.segcom.api.SegcomException;
import dev.segcom.board.files.VcdReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plays recorded bus traffic into the LCD of a board, with no CPU. The file is streamed, so memory
 * does not grow with it.
 */
public abstract sealed class Replay implements AutoCloseable permits TraceReplay, VcdReplay {
  /** The emulated time between two calls of an observer. */
  public static final long FRAME_NANOS = 20_000_000;

  /** In a pause longer than this, the observer is spared the rest. */
  private static final long WATCHED_NANOS = 10_000_000_000L;

  private final Lcd lcd;
  private long nanos;
  private long nextFrame;
  private Runnable observer = () -> {};

  long line;
  long cycles;
  long differences;
  String firstDifference = "";

  Replay(Board board) {
    Locator lines =
        new Locator() {
          @Override
          public long mark() {
            return line;
          }

          @Override
          public String describe(long mark) {
            return "line " + Math.max(1, mark);
          }
        };
    lcd = board.display.build(this::nanos, lines);
  }

  /**
   * Opens a trace.
   *
   * @param board its chips and its glass are used, and nothing else
   * @throws SegcomException if the file cannot be read, or a part, an option or the glass is wrong
   */
  public static Replay trace(Board board, Path file) {
    return new TraceReplay(board, file);
  }

  /**
   * Opens a value change dump, with the arguments of {@link VcdReader#open}.
   *
   * @throws SegcomException as {@link #trace} does, or if the mapping is wrong
   */
  public static Replay vcd(
      Board board, Path file, Map<String, String> pins, @Nullable Protocol protocol) {
    return new VcdReplay(board, file, pins, protocol);
  }

  /**
   * Plays the file, and returns whether that came to its end. Call it once.
   *
   * @param maxCycles the bus cycles after which to stop
   * @param eachFrame called every {@link #FRAME_NANOS}, but for only ten seconds of a pause
   * @throws SegcomException if the file is corrupt
   */
  public final boolean run(long maxCycles, Runnable eachFrame) {
    observer = eachFrame;
    return play(maxCycles);
  }

  abstract boolean play(long maxCycles);

  final void advanceTo(long time) {
    long watched = Math.min(time, nanos + WATCHED_NANOS);
    while (nextFrame <= watched) {
      nanos = Math.max(nanos, nextFrame);
      nextFrame += FRAME_NANOS;
      observer.run();
    }
    nanos = time;
    nextFrame = Math.max(nextFrame, time);
  }

  /** Returns the LCD, with its checks attached. */
  public final Lcd lcd() {
    return lcd;
  }

  /** Returns the emulated time so far. */
  public final long nanos() {
    return nanos;
  }

  /** Returns the reads and writes so far. */
  public final long cycles() {
    return cycles;
  }

  /** Says how many reads gave another value than the trace expects, and which did first. */
  public final Optional<String> difference() {
    if (differences == 0) {
      return Optional.empty();
    }
    String more = differences == 1 ? "" : "; " + differences + " reads differ in all";
    return Optional.of(firstDifference + more);
  }

  @Override
  public abstract void close();
}
