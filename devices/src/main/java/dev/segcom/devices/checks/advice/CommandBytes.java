package dev.segcom.devices.checks.advice;

import static dev.segcom.api.Register.RESET_HELD;

import dev.segcom.api.Register;
import dev.segcom.api.internal.Words;
import dev.segcom.api.spi.Registers;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.model.BitPattern;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.RegisterFile;
import dev.segcom.devices.model.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the command bytes that set a register, by trying the chip's own table. */
public final class CommandBytes {
  /** A register that two commands set has no more than a nibble in each. */
  private static final int HALF = 16;

  private CommandBytes() {}

  /** Returns what to send now to give a register a value, such as {@code AFh}. */
  public static String of(Controller chip, Register register, int value) {
    return words(chip, ways(chip.model, chip, register).getOrDefault(value, List.of()));
  }

  /** Returns bytes in hex, after whatever the chip must get before it would take them. */
  public static String words(Controller chip, List<Integer> bytes) {
    return bytes.isEmpty() ? "the command for it" : hex(joined(prelude(chip, bytes), bytes));
  }

  static String hex(List<Integer> bytes) {
    return bytes.stream().map(Words::hex).collect(Collectors.joining(" "));
  }

  /** Returns the operand that is still awaited, or the command that ends a held reset. */
  static List<Integer> prelude(Controller chip, List<Integer> next) {
    Row pending = chip.pending();
    if (pending != null && pending.operand != null) {
      return List.of(harmlessOperand(chip, pending.operand));
    }
    Row first = next.isEmpty() ? null : chip.model.commands.decode(next.get(0));
    return chip.get(RESET_HELD) == 0 || (first != null && first.endsHeldReset())
        ? List.of()
        : ways(chip.model, chip, RESET_HELD).getOrDefault(0, List.of());
  }

  private static int harmlessOperand(Controller chip, BitPattern operand) {
    for (int value = 0; value < 1 << operand.width(); value++) {
      Registers after = after(chip.model, chip, List.of(chip.pendingCode(), operand.spell(value)));
      if (Arrays.stream(Register.values()).allMatch(r -> after.get(r) == chip.get(r))) {
        return operand.spell(value);
      }
    }
    return operand.spell(0);
  }

  /** Returns each value that a register can be given from here, with the fewest bytes that do. */
  public static Map<Integer, List<Integer>> ways(Model model, Registers from, Register register) {
    List<List<Integer>> commands = commands(model, register);
    List<List<Integer>> tries = new ArrayList<>(commands);
    for (int i = 0; commands.size() <= 2 * HALF && i < commands.size(); i++) {
      for (List<Integer> second : commands.subList(i + 1, commands.size())) {
        tries.add(joined(commands.get(i), second));
      }
    }
    Map<Integer, List<Integer>> ways = new TreeMap<>();
    for (List<Integer> bytes : tries) {
      Registers after = after(model, from, bytes);
      if (!model.commands.objections(after).containsKey(register)) {
        ways.putIfAbsent(after.get(register), bytes);
      }
    }
    return ways;
  }

  /** Returns every allowed command that sets a register, those that set least else first. */
  static List<List<Integer>> commands(Model model, Register register) {
    List<Row> rows = new ArrayList<>(model.commands.rows());
    rows.removeIf(row -> row.role != Row.Role.PLAIN || !row.sets(register));
    rows.sort(Comparator.comparingInt(row -> Long.bitCount(row.sets)));
    List<List<Integer>> commands = new ArrayList<>();
    for (Row row : rows) {
      for (int value = 0; value < row.values(); value++) {
        if (row.allows(value)) {
          commands.add(spell(row, value));
        }
      }
    }
    return commands;
  }

  private static List<Integer> spell(Row row, int value) {
    BitPattern operand = row.operand;
    return operand == null
        ? List.of(row.code.spell(value))
        : List.of(row.code.spell(value >> operand.width()), operand.spell(value));
  }

  /** Returns a copy of some registers after whole commands. One cut short does nothing. */
  public static Registers after(Model model, Registers from, List<Integer> bytes) {
    RegisterFile registers = RegisterFile.copyOf(from);
    int next = 0;
    while (next < bytes.size()) {
      int code = bytes.get(next++);
      Row row = model.commands.usable(code);
      if (row != null && row.operand == null) {
        row.apply(registers, row.value(code, 0));
      } else if (row != null && next < bytes.size()) {
        row.apply(registers, row.value(code, bytes.get(next++)));
      }
    }
    return registers;
  }

  static List<Integer> joined(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
