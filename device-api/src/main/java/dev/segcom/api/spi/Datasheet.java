package dev.segcom.api.spi;

import java.util.List;

/** One part, written down as its datasheet has it. */
public interface Datasheet {
  /** Returns the id that finds the part. */
  String id();

  /** Returns further ids that find it. */
  default List<String> aliases() {
    return List.of();
  }

  /** Returns its maker, name and size in one line. */
  String title();

  /** Describes the part. It is called for each chip that is made, with that chip's options. */
  void describe(Description chip);
}
