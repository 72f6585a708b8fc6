package dev.segcom.hosted;

import org.jspecify.annotations.Nullable;

/** Runs a task once: when asked, or else as the JVM ends, since neither host says that it does. */
public final class AtExit {
  private final Thread hook = new Thread(this::runOnce, "segcom-exit");
  private @Nullable Runnable task;

  /** Arranges for the task to run. */
  public AtExit(Runnable task) {
    this.task = task;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Runs the task now, unless it has run. */
  public void runNow() {
    runOnce();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      // The hook finds nothing left to do.
    }
  }

  /** Synchronized, so that the JVM does not end under a task that another thread began. */
  private synchronized void runOnce() {
    Runnable pending = task;
    task = null;
    if (pending != null) {
      pending.run();
    }
  }
}
