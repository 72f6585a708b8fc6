package dev.segcom.api;

/** Names places in the host's program, so that a finding can say where it first happened. */
public interface Locator {
  /** Returns the present place, packed as the host likes. It is called on the bus path. */
  long mark();

  /** Puts a mark into words, such as {@code cycle 1234, PC 0105h} or {@code line 17}. */
  String describe(long mark);
}
