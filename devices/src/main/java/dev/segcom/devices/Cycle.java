package dev.segcom.devices;

import dev.segcom.api.BusCycle;
import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Command;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cycle in hand, as observers see it. Each chip reuses one, so that none is allocated. */
final class Cycle implements BusCycle {
  /** Why a chip does not serve a cycle. */
  enum Refusal {
    NONE,
    STRAPS,
    SERIAL,
    RESETTING,
    RESET_HELD
  }

  private final Controller chip;
  Kind kind = Kind.RESET;
  int data;
  Refusal refusal = Refusal.NONE;

  /** The command that this write starts or completes. */
  @Nullable Row row;

  /** Whether this write is the second byte of its command. */
  boolean operand;

  Cycle(Controller chip) {
    this.chip = chip;
  }

  @Nullable Row completed() {
    return row != null && ready() && (operand || row.operand == null) ? row : null;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public int data() {
    return data;
  }

  @Override
  public boolean ready() {
    return refusal == Refusal.NONE;
  }

  @Override
  public Optional<Command> command() {
    Row done = completed();
    return done == null ? Optional.empty() : Optional.of(done.command);
  }

  @Override
  public String describe() {
    return ChipWords.cycle(chip, this);
  }
}
