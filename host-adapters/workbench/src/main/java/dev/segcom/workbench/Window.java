package dev.segcom.workbench;

import dev.segcom.api.SegcomException;
import dev.segcom.board.Machine;

/** The workbench's window. */
final class Window {
  private Window() {}

  static Machine show(Session session, Machine first) {
    throw new SegcomException("this build has no window; add --headless");
  }
}
