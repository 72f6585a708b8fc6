package dev.segcom.devices.checks;

import static dev.segcom.api.Register.ALL_ON;
import static dev.segcom.api.Register.BIAS;
import static dev.segcom.api.Register.COM_REVERSE;
import static dev.segcom.api.Register.DISPLAY_ON;
import static dev.segcom.api.Register.DUTY;
import static dev.segcom.api.Register.OSCILLATOR;
import static dev.segcom.api.Register.POWER_CONTROL;
import static dev.segcom.api.Register.POWER_SAVE;
import static dev.segcom.api.Register.RATIO;
import static dev.segcom.api.Register.REFERENCE;
import static dev.segcom.api.Register.START_COMMON;
import static dev.segcom.api.Register.START_LINE;
import static dev.segcom.api.Register.STEP_UP;
import static dev.segcom.api.Register.VOLUME;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Clock;
import dev.segcom.api.Register;
import dev.segcom.api.internal.Words;
import dev.segcom.api.spi.Registers;
import dev.segcom.devices.checks.advice.CommandBytes;
import dev.segcom.devices.checks.advice.Siblings;
import dev.segcom.devices.checks.log.Reporter;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.model.BitPattern;
import dev.segcom.devices.model.RegisterWords;
import dev.segcom.devices.model.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How each register that decides what the glass shows came by its value. */
final class History implements Check {
  private static final int NONE = -1;
  private static final Register[] FOLLOWED = {
    DISPLAY_ON,
    ALL_ON,
    POWER_SAVE,
    OSCILLATOR,
    POWER_CONTROL,
    RATIO,
    VOLUME,
    STEP_UP,
    REFERENCE,
    BIAS,
    DUTY,
    START_LINE,
    START_COMMON,
    COM_REVERSE
  };

  /** An ordinary value for one of these often spells the command for another, as 81h 24h does. */
  private static final Set<Register> DRIVE =
      EnumSet.of(RATIO, VOLUME, STEP_UP, REFERENCE, BIAS, DUTY);

  private final Controller chip;
  private final Traffic traffic;
  private final Clock clock;
  private final Reporter reporter;
  private final Map<Register, Past> pasts = new EnumMap<>(Register.class);

  /** The first byte of the last command. */
  private int firstByte;

  /** The cycle of that byte. */
  private long firstCycle = Long.MIN_VALUE;

  private static final class Past {
    int value;

    /** The last command that set the register. */
    @Nullable Row row;

    int code;
    int operand;
    long cycle;
    long mark;
    long nanos;
    long dataWrites;

    /** The command just before that one, and the one whose setting it undid. */
    int previous;

    int undone;

    /** A byte that has come since and would have set it, and what took that byte, if anything. */
    int missed = NONE;

    int taker;
  }

  History(Controller chip, Traffic traffic, Clock clock, Reporter reporter) {
    this.clock = clock;
    this.chip = chip;
    this.traffic = traffic;
    this.reporter = reporter;
    restored();
  }

  private Past past(Register register) {
    return Objects.requireNonNull(pasts.get(register));
  }

  @Override
  public void restored() {
    for (Register register : FOLLOWED) {
      Past past = pasts.computeIfAbsent(register, key -> new Past());
      past.value = chip.get(register);
      past.row = null;
      past.missed = NONE;
    }
  }

  @Override
  public void after(Cycle cycle) {
    Row row = cycle.completed();
    if (cycle.kind == Kind.RESET) {
      restored();
    } else if (row != null) {
      ran(row, cycle);
    } else if (cycle.kind == Kind.COMMAND && !cycle.ready()) {
      missed(cycle.data, NONE, false);
    }
    if (cycle.kind == Kind.COMMAND && !cycle.operand) {
      firstByte = cycle.data;
      firstCycle = traffic.cycles;
    }
  }

  private void ran(Row row, Cycle cycle) {
    BitPattern operand = row.operand;
    if (cycle.operand && operand != null) {
      missed(cycle.data, firstByte, operand.spell(operand.value(cycle.data)) == cycle.data);
    }
    for (Register register : FOLLOWED) {
      Past past = past(register);
      boolean changed = chip.get(register) != past.value;
      if (changed || row.sets(register)) {
        past.undone = changed && past.row != null ? past.code : NONE;
        past.previous = !cycle.operand && firstCycle == traffic.cycles - 1 ? firstByte : NONE;
        past.value = chip.get(register);
        past.row = row;
        past.code = cycle.operand ? firstByte : cycle.data;
        past.operand = cycle.operand ? cycle.data : NONE;
        past.cycle = traffic.cycles;
        past.mark = reporter.mark();
        past.nanos = clock.nanos();
        past.dataWrites = traffic.dataWrites;
        past.missed = NONE;
      }
    }
  }

  private void missed(int code, int taker, boolean fitsOperand) {
    Row meant = chip.model.commands.usable(code);
    for (int i = 0; meant != null && i < FOLLOWED.length; i++) {
      if (meant.sets(FOLLOWED[i]) && !(fitsOperand && DRIVE.contains(FOLLOWED[i]))) {
        past(FOLLOWED[i]).missed = code;
        past(FOLLOWED[i]).taker = taker;
      }
    }
  }

  /** Returns the place of the last command that set one of some registers, or else another. */
  long mark(long otherwise, Register... registers) {
    return last(registers).map(past -> past.mark).orElse(otherwise);
  }

  /** Returns the time of that command if data was written after it, and else -1. */
  long drawnSince(Register... registers) {
    return last(registers)
        .filter(past -> traffic.dataWrites > past.dataWrites)
        .map(past -> past.nanos)
        .orElse(-1L);
  }

  private Optional<Past> last(Register... registers) {
    return Arrays.stream(registers)
        .map(pasts::get)
        .filter(past -> past != null && past.row != null)
        .max(Comparator.comparingLong(past -> past.cycle));
  }

  /** Returns the bus cycles since a register was last set. */
  long age(Register register) {
    Past past = pasts.get(register);
    return traffic.cycles - (past == null ? 0 : past.cycle);
  }

  /**
   * Returns sentences on what went astray in the setting of some registers, each ending in a space.
   * They name bytes in the order in which they came.
   *
   * @param mends whether other registers would be right
   */
  String explain(Predicate<Registers> mends, Register... registers) {
    List<String> sentences = new ArrayList<>();
    List<String> reset = new ArrayList<>();
    int resetCode = NONE;
    for (Register register : registers) {
      Past past = past(register);
      Row row = past.row;
      if (past.missed != NONE && (past.taker == NONE || wouldMend(past.missed, mends))) {
        sentences.add(missed(past));
      } else if (row != null && row.role == Row.Role.RESET && past.undone != NONE) {
        reset.add(RegisterWords.setting(chip, register));
        resetCode = past.code;
      } else if (row != null) {
        sentences.add(misread(register, past, row));
      }
    }
    if (!reset.isEmpty()) {
      sentences.add(
          0,
          "The reset command "
              + Words.hex(resetCode)
              + " belongs before the set-up: it came after, and went back to "
              + Words.list(reset)
              + ". ");
    }
    return sentences.stream().distinct().collect(Collectors.joining());
  }

  /** Any operand spells some command, so one is only blamed if that command is what is missing. */
  private boolean wouldMend(int code, Predicate<Registers> mends) {
    return mends.test(CommandBytes.after(chip.model, chip, List.of(code)));
  }

  private static String missed(Past past) {
    return past.taker == NONE
        ? "This follows from a lost write: " + Words.hex(past.missed) + " was sent, and ignored. "
        : Words.hex(past.taker) + " took " + Words.hex(past.missed) + " as its operand. ";
  }

  private String misread(Register register, Past past, Row row) {
    BitPattern operand = row.operand;
    if (operand != null && operand.spell(operand.value(past.operand)) != past.operand) {
      return Words.hex(past.code)
          + " "
          + Words.hex(past.operand)
          + " gave "
          + RegisterWords.setting(chip, register)
          + ", since only "
          + Words.count(operand.width(), "bit")
          + " of the operand count. ";
    }
    if (past.previous != NONE && Siblings.takeAnOperand(chip.model, past.previous)) {
      return Words.hex(past.previous)
          + " takes no operand on this chip, so "
          + Words.hex(past.code)
          + " after it ran as '"
          + row.command.name()
          + "'. ";
    }
    return register == POWER_CONTROL && past.undone != NONE
        ? Words.hex(past.undone) + " was undone by " + Words.hex(past.code) + ". "
        : "";
  }
}
