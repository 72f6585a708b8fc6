package dev.segcom.devices.panel;

import static dev.segcom.api.Register.ADC;
import static dev.segcom.api.Register.DISPLAY_ON;
import static dev.segcom.api.Register.RESET_HELD;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Peripheral;
import dev.segcom.api.Register;
import dev.segcom.api.internal.Words;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.model.RegisterBits;
import dev.segcom.devices.model.RegisterWords;
import dev.segcom.devices.model.Row;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** A chip's registers and bus cycles in words, for debuggers and traces. */
final class ChipWords {
  private ChipWords() {}

  static Map<String, String> state(LcdChip chip) {
    Map<String, String> state = new LinkedHashMap<>();
    for (Register register : chip.controller.model.resets.registers()) {
      state.put(
          capital(RegisterWords.label(register)), RegisterWords.value(chip.controller, register));
    }
    for (String own : chip.controller.own()) {
      state.put(capital(own), Integer.toString(chip.controller.get(own)));
    }
    Row pending = chip.controller.pending();
    state.put("Operand awaited", pending == null ? "none" : pending.command.name());
    state.put("Bus holder", Words.hex(chip.controller.ram.holder()));
    state.put("Interface", Words.protocol(chip.protocol()));
    state.put("Power mode", Words.key(chip.powerMode().name()));
    state.put("Drive voltage", Words.volts(chip.driveVolts()));
    state.put("Frame rate", Words.number(chip.frameRate()) + " Hz");
    return Collections.unmodifiableMap(state);
  }

  private static String capital(String label) {
    return Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }

  static String cycle(Controller chip, Cycle cycle) {
    if (!cycle.ready() && cycle.data != Peripheral.FLOATING && cycle.kind == Kind.STATUS) {
      return "Status read: in reset";
    }
    return switch (cycle.refusal) {
      case STRAPS -> "Lost: the straps select another interface";
      case SERIAL -> "Lost: the serial interface cannot be read";
      case RESETTING -> "Ignored: the chip is in reset";
      case RESET_HELD -> "Ignored: the chip stays in reset until a NOP";
      case NONE -> cycle.row == null ? access(chip, cycle) : command(chip, cycle, cycle.row);
    };
  }

  private static String access(Controller chip, Cycle cycle) {
    return switch (cycle.kind) {
      case COMMAND -> "Undefined command";
      case DATA -> "Display data write";
      case READ -> "Display data read";
      case RESET -> "Reset pulse";
      case STATUS ->
          "Status read: "
              + (chip.get(RESET_HELD) != 0 ? "in reset, " : "")
              + RegisterWords.setting(chip, DISPLAY_ON)
              + (chip.model.status.normalAdc() == 0 ? "" : ", " + RegisterWords.setting(chip, ADC));
    };
  }

  private static String command(Controller chip, Cycle cycle, Row row) {
    if (cycle.completed() == null) {
      return row.command.name() + ": an operand follows";
    }
    StringJoiner settings = new StringJoiner(", ", ": ", "").setEmptyValue("");
    if (row.role == Row.Role.PLAIN) {
      RegisterBits.list(row.sets)
          .forEach(register -> settings.add(RegisterWords.setting(chip, register)));
      row.setsOwn.forEach(own -> settings.add(own + " " + chip.get(own)));
    }
    return row.command.name() + settings;
  }
}
