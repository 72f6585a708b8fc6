package dev.segcom.devices;

import static dev.segcom.api.Register.PAGE;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Clock;
import java.util.function.Supplier;

/** Hands what happens on one chip's bus to the checks that it concerns. */
final class BusChecks implements Observer {
  private final Reporter reporter;
  private final InterfaceCheck wiring;
  private final TimingCheck timing;
  private final CommandCheck commands;
  private final AddressCheck addresses;
  private final RamCheck ram;
  private final SwitchCheck switches;
  private final Controller chip;
  private long cycles;

  BusChecks(Panel panel, int index, Clock clock, Reporter reporter) {
    LcdChip lcdChip = panel.chips.get(index);
    chip = lcdChip.controller;
    this.reporter = reporter;
    wiring = new InterfaceCheck(lcdChip, reporter);
    timing = new TimingCheck(chip, clock, reporter);
    commands = new CommandCheck(chip, reporter);
    addresses = new AddressCheck(chip, reporter);
    ram = new RamCheck(panel, index, reporter);
    switches = new SwitchCheck(lcdChip, reporter);
  }

  long cycles() {
    return cycles;
  }

  void connect(int writeNanos, int readNanos) {
    timing.connect(writeNanos, readNanos);
  }

  void report(String id, Supplier<String> message) {
    if (reporter.isFirst(id)) {
      reporter.raise(id, message.get());
    }
  }

  /** Takes a data write that went the quick way: it followed another, and had a valid address. */
  void streamed(int cell, int data) {
    cycles++;
    timing.write();
    ram.written(cell, data);
  }

  @Override
  public void before(Cycle cycle) {
    if (cycle.kind == Kind.RESET) {
      addresses.addressed(true);
      switches.resetPulse();
      return;
    }
    cycles++;
    if (cycle.kind == Kind.COMMAND || cycle.kind == Kind.DATA) {
      timing.write();
    } else {
      timing.read();
    }
    if (!cycle.ready()) {
      wiring.refused(cycle);
    } else if (cycle.kind == Kind.READ) {
      commands.dataRead();
      addresses.read();
    } else if (cycle.kind == Kind.COMMAND || cycle.operand) {
      commands.write(cycle);
    } else if (cycle.kind == Kind.DATA) {
      addresses.write();
      if (chip.ram.addressExists(chip.get(PAGE))) {
        ram.written(chip.ram.addressedCell(), cycle.data);
        switches.ramWritten();
      }
    }
  }

  @Override
  public void after(Cycle cycle) {
    Row row = cycle.completed();
    if (row != null) {
      if (row.addresses) {
        addresses.addressed(!row.sets.contains(PAGE));
      }
      switches.executed(row);
    }
  }

  @Override
  public void onPins(int before, int after) {
    if (before != after) {
      wiring.pins(before, after);
      timing.pins(before, after);
    }
  }

  @Override
  public void onRestore() {
    timing.forget();
    addresses.forget();
    ram.assumeWritten();
    switches.forget();
  }

  /** Raises the findings that describe a state. */
  void judge() {
    addresses.judge();
    switches.judge();
    ram.judge(switches.turnedOnAt());
  }

  void judgeSupply(DriveCheck drive) {
    drive.judge(reporter, switches.turnedOnAt(), switches.driveSetAt());
  }
}
