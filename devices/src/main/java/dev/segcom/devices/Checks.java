package dev.segcom.devices;

import dev.segcom.api.Clock;
import dev.segcom.api.Finding;
import dev.segcom.api.Locator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The checks of a whole module. */
final class Checks {
  private final FindingLog log;
  private final List<BusChecks> chips = new ArrayList<>();
  private final DriveCheck drive;

  Checks(Panel panel, Clock clock, @Nullable Locator locator, List<Consumer<Finding>> listeners) {
    log = new FindingLog(locator == null ? new CycleCount() : locator, listeners);
    for (int index = 0; index < panel.chips.size(); index++) {
      String subject = panel.chips.size() == 1 ? "" : "Chip " + index + ": ";
      BusChecks checks = new BusChecks(panel, index, clock, new Reporter(log, subject));
      panel.chips.get(index).attach(checks);
      chips.add(checks);
    }
    drive = new DriveCheck(panel);
  }

  /** Names places for a host that does not. */
  private final class CycleCount implements Locator {
    @Override
    public long mark() {
      long cycles = 0;
      for (int i = 0; i < chips.size(); i++) {
        cycles += chips.get(i).cycles();
      }
      return cycles;
    }

    @Override
    public String describe(long mark) {
      return "bus cycle " + mark;
    }
  }

  List<Finding> findings() {
    log.forgetStates();
    for (BusChecks chip : chips) {
      chip.judge();
    }
    chips.get(0).judgeSupply(drive);
    return log.findings();
  }
}
