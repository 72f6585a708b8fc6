package dev.segcom.devices.model;

import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.PAGE;

import dev.segcom.api.Register;
import dev.segcom.api.spi.Registers;

/**
 * Works out once, from a command table, which codes do nothing but replace some bits of the page or
 * of the column. A code's effect is tried on every value of the register, so its entry is exact.
 */
public final class AddressCommands {
  /** The entry of any other code. */
  public static final int NONE = 0;

  // An entry is one of these, the bits that are kept, and the bits that are set: a byte each.
  private static final int SETS_COLUMN = 1 << Short.SIZE;
  private static final int SETS_PAGE = 2 << Short.SIZE;

  private AddressCommands() {}

  /** Returns an entry for each code. */
  static int[] of(CommandTable commands) {
    int[] entries = new int[256];
    for (int code = 0; code < entries.length; code++) {
      Row row = commands.decode(code);
      if (row != null && row.isAddressing(code)) {
        entries[code] = entry(row, row.value(code, 0));
      }
    }
    return entries;
  }

  public static boolean setsColumn(int entry) {
    return (entry & SETS_COLUMN) != 0;
  }

  /** Returns the register's new value. */
  public static int apply(int entry, int old) {
    return (old & (entry >> Byte.SIZE & 0xFF)) | (entry & 0xFF);
  }

  private static int entry(Row row, int value) {
    Trial trial = new Trial(row.sets(COLUMN) ? COLUMN : PAGE);
    int set = trial.run(row, value, 0);
    int kept = trial.run(row, value, 0xFF) & ~set;
    int entry = (trial.register == COLUMN ? SETS_COLUMN : SETS_PAGE) | kept << Byte.SIZE | set;
    boolean fits = true;
    // An effect that has not read the register gives the same for all its values.
    for (int old = 0; fits && trial.read && old <= 0xFF; old++) {
      fits = trial.run(row, value, old) == apply(entry, old);
    }
    return fits && !trial.strayed ? entry : NONE;
  }

  /** Holds one register, and notes whether an effect reads it or touches any other. */
  private static final class Trial implements Registers {
    final Register register;
    boolean read;
    boolean strayed;
    private int held;

    Trial(Register register) {
      this.register = register;
    }

    int run(Row row, int value, int old) {
      held = old;
      try {
        row.effect.apply(this, value);
      } catch (RuntimeException e) {
        // As when it asks for a register of the part's own.
        strayed = true;
      }
      return held;
    }

    @Override
    public int get(Register which) {
      read = true;
      strayed |= which != register;
      return held;
    }

    @Override
    public void set(Register which, int value) {
      strayed |= which != register;
      held = value & 0xFF;
    }
  }
}
