package dev.segcom.devices.checks;

import static dev.segcom.api.Finding.Severity.NOTE;
import static dev.segcom.api.internal.Mistake.OPERAND_EXPECTED;
import static dev.segcom.api.internal.Mistake.OPERAND_LOOKS_LIKE_COMMAND;
import static dev.segcom.api.internal.Mistake.OPERAND_OUT_OF_RANGE;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.internal.Words;
import dev.segcom.devices.checks.log.Diagnosis;
import dev.segcom.devices.checks.log.Reporter;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.model.BitPattern;
import dev.segcom.devices.model.RegisterWords;
import dev.segcom.devices.model.Row;

/** Operands that are missing, were meant as something else, or are not allowed. */
final class OperandCheck implements Check {
  private final Scene scene;
  private final Controller chip;
  private final Reporter reporter;

  OperandCheck(Scene scene) {
    this.scene = scene;
    chip = scene.chip;
    reporter = scene.reporter;
  }

  @Override
  public void before(Cycle cycle) {
    Row pending = chip.pending();
    Row row = cycle.completed();
    if (pending != null && cycle.ready() && cycle.kind == Kind.READ) {
      expected(pending, "A data read came between the two bytes of ", ".");
    } else if (row != null && cycle.kind == Kind.DATA) {
      expected(row, "A data write came between the two bytes of ", ", and became its operand.");
    } else if (row != null && !(cycle.operand && looksLikeCommand(row, cycle.data))) {
      outOfRange(row, cycle);
    }
  }

  @Override
  public void after(Cycle cycle) {
    Row row = cycle.completed();
    if (row != null && cycle.failure != null && reporter.isFirst(OPERAND_OUT_OF_RANGE)) {
      reporter.raise(
          OPERAND_OUT_OF_RANGE,
          "The chip's description does not cover '"
              + row.command.name()
              + "' at the settings that it found, and fails with "
              + Words.quote(cycle.failure)
              + ". Send it at settings that the datasheet gives, or mend the description.");
    }
  }

  private void expected(Row row, String before, String after) {
    if (reporter.isFirst(OPERAND_EXPECTED)) {
      reporter.raise(
          OPERAND_EXPECTED,
          before + pending(row) + after + " Send the operand next, as a command with A0 low.");
    }
  }

  private boolean looksLikeCommand(Row row, int data) {
    BitPattern pattern = row.operand;
    Row spelt = chip.model.commands.usable(data);
    if (pattern == null
        || spelt == null
        || (data & ~pattern.valueMask() & ~pattern.fixedBits()) == 0) {
      return false;
    }
    // Every small number spells an address, and is more likely a value for another chip.
    if (spelt.addresses() && row.objection(data) != null) {
      return false;
    }
    if (reporter.isFirst(OPERAND_LOOKS_LIKE_COMMAND, NOTE)) {
      reporter.raise(
          OPERAND_LOOKS_LIKE_COMMAND,
          NOTE,
          reporter.mark(),
          Words.hex(data)
              + " was taken as the operand of "
              + pending(row)
              + ", but has unused bits set and spells '"
              + spelt.command.name()
              + "'. If that command was meant, send an operand before it.");
    }
    return true;
  }

  private void outOfRange(Row row, Cycle cycle) {
    String rule = row.objection(cycle.data);
    if (rule != null && reporter.isFirst(OPERAND_OUT_OF_RANGE)) {
      String first = cycle.operand ? Words.hex(chip.pendingCode()) + " " : "";
      reporter.raise(
          OPERAND_OUT_OF_RANGE,
          first
              + Words.hex(cycle.data)
              + " is not a value that the datasheet gives for '"
              + row.command.name()
              + "': "
              + rule
              + ".");
    }
  }

  private String pending(Row row) {
    return "'" + row.command.name() + "' (" + Words.hex(chip.pendingCode()) + ")";
  }

  /** A register that is set in halves may pass through any value, so only its last one counts. */
  @Override
  public void judge(Diagnosis diagnosis) {
    chip.model
        .objections(chip)
        .forEach(
            (register, rule) ->
                diagnosis.addPassing(
                    reporter.warning(
                        OPERAND_OUT_OF_RANGE,
                        scene.history.mark(reporter.mark(), register),
                        "The program left "
                            + RegisterWords.setting(chip, register)
                            + ", but "
                            + rule
                            + "."),
                    scene.history.age(register)));
  }
}
