package dev.segcom.bus.bridge;

/** A host type that needs no other class, so that a loader of its own can load it. */
public interface Foreign {
  int in(int address);
}
