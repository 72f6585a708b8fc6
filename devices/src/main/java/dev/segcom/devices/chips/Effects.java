package dev.segcom.devices.chips;

import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.INDICATOR;
import static dev.segcom.api.Register.INDICATOR_MODE;
import static dev.segcom.api.Register.READ_MODIFY_WRITE;
import static dev.segcom.api.Register.RETURN_COLUMN;

import dev.segcom.api.spi.Effect;

/** Commands that do more than store a value, and do the same on several chips. */
final class Effects {
  static final Effect START_READ_MODIFY_WRITE =
      (registers, value) -> {
        registers.set(READ_MODIFY_WRITE, 1);
        registers.set(RETURN_COLUMN, registers.get(COLUMN));
      };

  /** Outside the mode there is no column to return to. */
  static final Effect END_READ_MODIFY_WRITE =
      (registers, value) -> {
        if (registers.get(READ_MODIFY_WRITE) != 0) {
          registers.set(READ_MODIFY_WRITE, 0);
          registers.set(COLUMN, registers.get(RETURN_COLUMN));
        }
      };

  static final Effect INDICATOR_ON = Effect.set(INDICATOR, 1).and(Effect.set(INDICATOR_MODE));

  private Effects() {}
}
