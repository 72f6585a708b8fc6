package dev.segcom.board.files;

import dev.segcom.api.SegcomException;

/** A file that is written while a run goes on, and takes its place only when it is whole. */
public interface Recording extends AutoCloseable {
  /**
   * Ends the file at the present time and puts it in place. Nothing is recorded afterwards.
   *
   * @throws SegcomException if any of it could not be written
   */
  void finish();

  /** Drops the recording, unless it is finished. */
  @Override
  void close();
}
