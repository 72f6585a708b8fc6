package dev.segcom.api;

import java.util.List;

/** A type of controller, as its maker sells it. */
public interface Part {
  /** Returns its id, in lower case. */
  String id();

  /** Returns the other ids that find it. */
  List<String> aliases();

  /** Returns its maker, name and size in one line. */
  String title();

  /** Returns its straps and board values. */
  List<Option> options();

  /** Returns its command table. */
  List<Command> commands();

  /** Starts to describe a module with this part as its master. */
  Lcd.Builder builder();
}
