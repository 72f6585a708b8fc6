package dev.segcom.devices.model;

import static dev.segcom.devices.model.Validation.require;

import dev.segcom.api.Protocol;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A part's AC characteristics on its board, in nanoseconds. Where it has no table, every time is 0.
 */
public final class AcTables {
  private final Map<Protocol, List<Strobe>> strobes = new EnumMap<>(Protocol.class);
  private final Map<Protocol, List<SetupAndHold>> margins = new EnumMap<>(Protocol.class);
  private List<Reset> resets = new ArrayList<>();

  private interface Table {
    double fromVdd();
  }

  /** The minima of a strobe. SCL counts as a write strobe that is active while high. */
  public record Strobe(
      double fromVdd, int cycle, int writePulse, int readPulse, int writeRest, int readRest)
      implements Table {
    public Strobe {
      requireTimes(cycle, writePulse, readPulse, writeRest, readRest);
    }

    /** A read may need longer than the cycle that is given, which is then a write's. */
    public int cycle(boolean read) {
      return read ? Math.max(cycle, readPulse + readRest) : cycle;
    }
  }

  /** {@link dev.segcom.api.spi.Description#setupAndHold} says which edge each time is from. */
  public record SetupAndHold(
      double fromVdd,
      int a0Setup,
      int a0Hold,
      int dataSetup,
      int dataHold,
      int selectSetup,
      int selectHold)
      implements Table {
    public SetupAndHold {
      requireTimes(a0Setup, a0Hold, dataSetup, dataHold, selectSetup, selectHold);
    }
  }

  /** How long a reset takes, and the shortest pulse on /RES. */
  public record Reset(double fromVdd, int time, int pulse) implements Table {
    public Reset {
      requireTimes(time, pulse);
    }
  }

  private static void requireTimes(int... nanos) {
    int least = 0;
    for (int time : nanos) {
      least = Math.min(least, time);
    }
    require(
        least >= -1, "the times of an AC table are 0 ns or more, or -1 for none, not %s", least);
  }

  void add(Protocol protocol, Strobe table) {
    append(strobes.computeIfAbsent(protocol, key -> new ArrayList<>()), table);
  }

  void add(Protocol protocol, SetupAndHold table) {
    append(margins.computeIfAbsent(protocol, key -> new ArrayList<>()), table);
  }

  void add(Reset table) {
    append(resets, table);
  }

  private static <T extends Table> void append(List<T> tables, T table) {
    int at = tables.size();
    while (at > 0 && tables.get(at - 1).fromVdd() > table.fromVdd()) {
      at--;
    }
    tables.add(at, table);
  }

  /** Drops the tables for other supplies than the board's. No more may be added. */
  void keep(double vdd) {
    strobes.replaceAll((protocol, tables) -> at(vdd, tables));
    margins.replaceAll((protocol, tables) -> at(vdd, tables));
    resets = at(vdd, resets);
  }

  private static <T extends Table> List<T> at(double vdd, List<T> tables) {
    List<T> chosen = List.of();
    for (T table : tables) {
      if (chosen.isEmpty() || vdd >= table.fromVdd()) {
        chosen = List.of(table);
      }
    }
    return chosen;
  }

  public Strobe strobe(Protocol protocol) {
    List<Strobe> tables = strobes.get(protocol);
    return tables == null ? new Strobe(0, 0, 0, 0, 0, 0) : tables.get(0);
  }

  public SetupAndHold setupAndHold(Protocol protocol) {
    List<SetupAndHold> tables = margins.get(protocol);
    return tables == null ? new SetupAndHold(0, 0, 0, 0, 0, 0, 0) : tables.get(0);
  }

  public Reset reset() {
    return resets.isEmpty() ? new Reset(0, 0, 0) : resets.get(0);
  }
}
