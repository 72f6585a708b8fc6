package dev.segcom.devices.checks;

import static dev.segcom.api.Finding.Severity.NOTE;
import static dev.segcom.api.Finding.Severity.WARNING;
import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.READ_MODIFY_WRITE;
import static dev.segcom.api.internal.Mistake.COLUMN_SET_IN_RMW;

import dev.segcom.devices.checks.advice.CommandBytes;
import dev.segcom.devices.checks.log.Diagnosis;
import dev.segcom.devices.checks.log.Reporter;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.model.Row;

/** The column is set during read-modify-write, which only matters to a program that reads. */
final class ReadModifyWriteCheck implements Check {
  private final Scene scene;
  private final Controller chip;
  private final Reporter reporter;

  /** The data reads before this spell of the mode. */
  private long readsBefore;

  /** Whether the column was set in it with nothing read yet, and where. */
  private boolean noted;

  private long setAt;

  ReadModifyWriteCheck(Scene scene) {
    this.scene = scene;
    chip = scene.chip;
    reporter = scene.reporter;
  }

  @Override
  public void before(Cycle cycle) {
    if (chip.get(READ_MODIFY_WRITE) == 0) {
      restored();
      return;
    }
    Row row = cycle.completed();
    if (row != null && row.sets(COLUMN) && !row.sets(READ_MODIFY_WRITE)) {
      noted = true;
      setAt = reporter.mark();
      if (scene.traffic.dataReads == readsBefore && reporter.isFirst(COLUMN_SET_IN_RMW, NOTE)) {
        reporter.raise(
            COLUMN_SET_IN_RMW,
            NOTE,
            setAt,
            "The column was set during read-modify-write, which the datasheet forbids. Nothing was"
                + " read, so it did no harm, and the command that starts the mode can go.");
      }
    }
    warnIfRead();
  }

  private void warnIfRead() {
    if (noted && scene.traffic.dataReads > readsBefore) {
      noted = false;
      if (reporter.isFirst(COLUMN_SET_IN_RMW)) {
        reporter.raise(
            COLUMN_SET_IN_RMW,
            WARNING,
            setAt,
            "The column was set during read-modify-write, which the datasheet forbids. It was"
                + " obeyed, but the end of the mode returns to the old column. Send "
                + CommandBytes.of(chip, READ_MODIFY_WRITE, 0)
                + " before setting the column.");
      }
    }
  }

  @Override
  public void restored() {
    readsBefore = scene.traffic.dataReads;
    noted = false;
  }

  @Override
  public void judge(Diagnosis diagnosis) {
    warnIfRead();
  }
}
