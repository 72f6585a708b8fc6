package dev.segcom.board;

import dev.segcom.api.Frame;
import dev.segcom.api.Register;
import java.util.List;
import java.util.Map;

/**
 * What a ROM recorded by writing to the checkpoint port.
 *
 * @param number the byte that it wrote
 * @param cycle when it did
 * @param screen the picture that the chips drove
 * @param registers those of the master, then those of each slave
 */
public record Checkpoint(
    int number, long cycle, Frame screen, List<Map<Register, Integer>> registers) {

  /** Returns a register of the master; 0 if the part has none such. */
  public int register(Register register) {
    return registers.get(0).getOrDefault(register, 0);
  }
}
