package dev.segcom.devices.model;

import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.PAGE;
import static dev.segcom.api.Register.RESET_HELD;
import static dev.segcom.devices.model.Validation.require;
import static dev.segcom.devices.model.Validation.requireGiven;

import dev.segcom.api.Command;
import dev.segcom.api.Register;
import dev.segcom.api.spi.Effect;
import dev.segcom.api.spi.Registers;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A row of a command table. */
public final class Row {
  /** What the engine does with a command besides its effect. */
  public enum Role {
    PLAIN,
    RESET,
    TEST
  }

  public final Command command;
  public final Role role;
  public final BitPattern code;
  public final @Nullable BitPattern operand;

  /** The {@link RegisterBits} of those that the effect sets, found by trying it. */
  public final long sets;

  /** The same, of the part's own registers. */
  public final Set<String> setsOwn;

  /** It may throw; {@link #apply} does not. */
  final Effect effect;

  private @Nullable Forbidden forbidden;

  /** The last bytes that the datasheet does not allow, and its rule. */
  private record Forbidden(BitSet bytes, String rule) {}

  public Row(String pattern, String name, Role role, Effect effect) {
    requireGiven(pattern, "the pattern of a command");
    require(name != null, "command %s has a name", pattern);
    require(effect != null, "command %s has an effect", pattern);
    this.command = new Command(pattern, name);
    this.role = role;
    this.effect = effect;
    int gap = pattern.indexOf(' ');
    code = BitPattern.parse(gap < 0 ? pattern : pattern.substring(0, gap));
    operand = gap < 0 ? null : BitPattern.parse(pattern.substring(gap + 1));
    // An effect may refuse some values, so it gets each of them.
    Probe probe = new Probe();
    for (int value = 0; value < values(); value++) {
      try {
        effect.apply(probe, value);
      } catch (RuntimeException e) {
        throw Validation.failure(name, value, e);
      }
    }
    sets = probe.sets;
    setsOwn = probe.own.isEmpty() ? Set.of() : probe.own;
  }

  /** Registers that all read as on, and note which of them are set. */
  private static final class Probe implements Registers {
    final Set<String> own = new LinkedHashSet<>();
    long sets;

    @Override
    public int get(Register register) {
      return 1;
    }

    @Override
    public void set(Register register, int value) {
      sets |= RegisterBits.of(register);
    }

    @Override
    public int get(String name) {
      return 1;
    }

    @Override
    public void set(String name, int value) {
      own.add(name);
    }
  }

  public boolean sets(Register register) {
    return (sets & RegisterBits.of(register)) != 0;
  }

  public boolean addresses() {
    return role == Role.RESET || sets(PAGE) || sets(COLUMN);
  }

  public boolean endsHeldReset() {
    return role == Role.PLAIN && sets(RESET_HELD);
  }

  /**
   * Runs the effect, and returns why it stopped short, if it did. It may fail at some settings of
   * the other registers, which are too many to try, and nothing may throw into the host.
   */
  public @Nullable String apply(Registers registers, int value) {
    try {
      effect.apply(registers, value);
      return null;
    } catch (RuntimeException e) {
      return Validation.why(e);
    }
  }

  /** Asks about every byte now, so that no code of a plug-in's runs in a check. */
  void allow(IntPredicate lastByte, String why) {
    require(forbidden == null, "allow() is called once for command '%s'", command.name());
    BitSet bytes = new BitSet();
    for (int data = 0; data <= 0xFF; data++) {
      bytes.set(data, (operand != null || code.matches(data)) && !lastByte.test(data));
    }
    forbidden = new Forbidden(bytes, why);
  }

  /** Returns the datasheet's rule, as a clause, if it does not allow this as the last byte. */
  public @Nullable String objection(int lastByte) {
    return forbidden != null && forbidden.bytes.get(lastByte) ? forbidden.rule : null;
  }

  /** Returns whether a byte is a whole, allowed command that sets only the page or the column. */
  public boolean isAddressing(int data) {
    boolean alone = role == Role.PLAIN && Long.bitCount(sets) == 1 && setsOwn.isEmpty();
    return addresses() && alone && operand == null && objection(data) == null;
  }

  /** Returns whether the datasheet allows the bytes that spell a value. */
  public boolean allows(int value) {
    return objection((operand == null ? code : operand).spell(value)) == null;
  }

  public int values() {
    return 1 << (code.width() + (operand == null ? 0 : operand.width()));
  }

  public int value(int first, int second) {
    int value = code.value(first);
    return operand == null ? value : value << operand.width() | operand.value(second);
  }
}
