package dev.segcom.devices;

import static dev.segcom.api.Register.COM_REVERSE;
import static dev.segcom.api.Register.DUTY;
import static dev.segcom.api.Register.START_COMMON;
import static dev.segcom.api.Register.START_LINE;

/**
 * Which RAM line a chip puts on which COM line. A frame is a series of slots: in each, one COM line
 * is selected and the segments carry one RAM line. The two may belong to different chips.
 */
final class Multiplexer {
  /** A COM line, slot or RAM line that is never driven. */
  static final int NONE = -1;

  /** The COM line and the slot of the icon row. */
  static final int ICONS = -2;

  private final Controller chip;
  private final Model model;
  private int startLine;
  private int startCommon;
  private int rows;
  private boolean reversed;

  Multiplexer(Controller chip) {
    this.chip = chip;
    this.model = chip.model;
  }

  /** Takes the registers once, so that another thread's commands cannot change a picture midway. */
  void load() {
    startLine = chip.get(START_LINE) % model.wrap;
    startCommon = chip.get(START_COMMON) % commons();
    rows = chip.get(DUTY) - (model.icons ? 1 : 0);
    reversed = chip.get(COM_REVERSE) != 0;
  }

  private int commons() {
    return model.lastCommon - model.firstCommon + 1;
  }

  int slot(int common) {
    if (common < 0) {
      return common;
    }
    int place = reversed ? model.lastCommon - common : common - model.firstCommon;
    int row = place - startCommon + (place < startCommon ? commons() : 0);
    return row < rows ? model.firstCommon + row : NONE;
  }

  int line(int slot) {
    if (slot < 0) {
      return slot == ICONS && model.icons ? model.lines : NONE;
    }
    int line = startLine + slot;
    return line < model.wrap ? line : line % model.wrap;
  }
}
