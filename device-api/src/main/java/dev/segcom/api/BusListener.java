package dev.segcom.api;

/** Observes the bus of one chip, for traces and debuggers. */
@FunctionalInterface
public interface BusListener {
  /** Called after each cycle, from either level. The argument is valid only during the call. */
  void onCycle(BusCycle cycle);

  /** Called when a host sets the {@link Pins}, before any cycle that this completes. */
  default void onPins(int levels) {}
}
