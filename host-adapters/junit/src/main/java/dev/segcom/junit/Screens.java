package dev.segcom.junit;

import dev.segcom.api.Frame;
import dev.segcom.board.files.ExpectedScreen;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The expected screens of a whole JUnit run, which either compares or updates them. */
final class Screens {
  private final boolean update;
  private final Map<Path, Frame> updated = new ConcurrentHashMap<>();

  Screens(boolean update) {
    this.update = update;
  }

  /** Returns what differs and what to do about it; empty if the screen is as expected. */
  Optional<String> check(Path expected, Frame actual, Path pictures) {
    if (update) {
      // The first test to ask writes the file. Others that share it wait, and must then agree.
      updated.computeIfAbsent(
          expected.toAbsolutePath().normalize(),
          file -> {
            ExpectedScreen.update(file, actual);
            return actual;
          });
    }
    String advice =
        update
            ? "This run has already updated that file with a different screen."
            : "If the actual screen is right, run again with -Dsegcom.update=true.";
    return ExpectedScreen.compare(expected, actual, pictures).map(text -> text + "\n" + advice);
  }
}
