package dev.segcom.devices.checks;

import static dev.segcom.api.Register.PAGE;
import static dev.segcom.api.Register.READ_MODIFY_WRITE;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Clock;
import dev.segcom.api.Finding;
import dev.segcom.devices.checks.log.Diagnosis;
import dev.segcom.devices.checks.log.Reporter;
import dev.segcom.devices.controller.Controller;
import dev.segcom.devices.controller.Cycle;
import dev.segcom.devices.controller.Routine;
import dev.segcom.devices.glass.Display;
import dev.segcom.devices.model.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The list of one chip's checks. It hands them what happens, and keeps the routine from them. */
public final class ChipChecks implements Routine {
  private static final PinCheck[] NOT_STARTED = {};

  public final TimingCheck timing;
  private final Checks module;
  private final Controller chip;
  private final Reporter reporter;
  private final List<Supplier<Optional<Finding>>> boardChecks = new ArrayList<>();
  private Scene scene;
  private AddressCheck addresses;
  private ByteWiringCheck bytes;
  private Check[] checks;
  private PinCheck[] pinChecks;

  /** Whether the checks are shown the cycle in hand, and are owed the next data write. */
  private boolean shown;

  private boolean writeOwed;
  private BooleanSupplier sweeps = () -> false;

  /** Whether a memory test has written to the chip, and nothing else has yet. */
  private boolean onlySwept;

  private boolean pinDriven;
  private long lastCycleAt;

  ChipChecks(Checks module, Display display, int index, Clock clock, Reporter reporter) {
    this.module = module;
    this.reporter = reporter;
    scene = new Scene(display, index, clock, reporter, new Scene.Probe());
    chip = scene.chip;
    timing = new TimingCheck(chip, clock, scene.limits);
    start();
  }

  private void start() {
    addresses = new AddressCheck(scene);
    bytes = new ByteWiringCheck(scene);
    SwitchCheck switches = new SwitchCheck(scene);
    checks =
        new Check[] {
          scene.history,
          new InterfaceCheck(scene),
          bytes,
          new ResetCheck(scene),
          new CommandCheck(scene),
          new OperandCheck(scene),
          new ReadModifyWriteCheck(scene),
          switches,
          new SupplyCheck(scene, switches),
          new DriveCheck(scene, switches),
          new RamCheck(scene, switches),
          new HiddenPictureCheck(scene)
        };
    pinChecks = NOT_STARTED;
  }

  /** Adds those that only edges concern. Most hosts send whole cycles, and never need them. */
  private void startOnPins() {
    List<Check> all = new ArrayList<>();
    all.add(new SelectCheck(scene, module::reached));
    all.add(new SerialWiringCheck(scene, bytes.received));
    all.add(new SetupAndHoldCheck(scene));
    Collections.addAll(all, checks);
    checks = all.toArray(new Check[0]);
    all.removeIf(check -> !(check instanceof PinCheck));
    pinChecks = all.toArray(new PinCheck[0]);
  }

  void powerOn() {
    scene = new Scene(scene.display, scene.index, scene.clock, reporter, scene.probe);
    start();
    onlySwept = false;
    timing.forget();
  }

  long cycles() {
    return scene.traffic.cycles + chip.ram.inRun();
  }

  boolean reached() {
    return scene.traffic.writes > 0;
  }

  long lastCycleAt() {
    return Math.max(lastCycleAt, timing.lastCycleAt());
  }

  public void addCheck(Supplier<Optional<Finding>> check) {
    boardChecks.add(check);
  }

  public void samplePeriod(long nanos) {
    scene.probe.samplePeriod = nanos;
  }

  public void seesResetLine() {
    scene.probe.seesReset = true;
  }

  public void programRuns(boolean runs) {
    module.programRuns(runs);
  }

  public void programCounts(BooleanSupplier counts) {
    module.programCounts(counts);
  }

  public void programSweeps(BooleanSupplier asked) {
    sweeps = asked;
  }

  public void report(String id, Supplier<String> message) {
    reporter.report(id, message);
  }

  @Override
  public void before(Cycle cycle) {
    if (scene.traffic.writes == 0 && passesOver(cycle)) {
      shown = false;
      return;
    }
    if (cycle.kind == Kind.RESET) {
      scene.traffic.open();
      addresses.addressed(true);
    } else {
      count(cycle);
    }
    shown = !isRoutine(cycle) || scene.traffic.inOpening();
    if (shown || pinDriven) {
      lastCycleAt = scene.clock.nanos();
    }
    if (shown) {
      writeOwed = !scene.stores(cycle);
      for (Check check : checks) {
        check.before(cycle);
      }
    }
  }

  private boolean passesOver(Cycle cycle) {
    boolean write = cycle.kind == Kind.COMMAND || cycle.kind == Kind.DATA;
    if (write && sweeps.getAsBoolean()) {
      onlySwept = true;
    } else if (onlySwept && (write || cycle.kind == Kind.RESET)) {
      onlySwept = false;
      for (Check check : checks) {
        check.restored();
      }
    }
    return onlySwept;
  }

  private void count(Cycle cycle) {
    Traffic traffic = scene.traffic;
    count(cycle.kind == Kind.READ || cycle.kind == Kind.STATUS);
    if (cycle.ready() && cycle.kind == Kind.READ) {
      traffic.dataReads++;
      // A checksum or a scan of the ports may cross a chip that nothing has addressed.
      if (traffic.writes > 0) {
        addresses.read();
      }
    } else if (cycle.ready() && cycle.kind == Kind.DATA && !cycle.operand) {
      traffic.dataWrites++;
      addresses.write(cycle.data);
      if (scene.stores(cycle)) {
        scene.coverage.write(cycle.data);
      }
    }
  }

  private void count(boolean read) {
    scene.traffic.cycles++;
    scene.traffic.writes += read ? 0 : 1;
    timing.cycle(read);
  }

  private boolean isRoutine(Cycle cycle) {
    if (!cycle.ready() || chip.pending() != null) {
      return false;
    }
    Row row = cycle.row;
    return switch (cycle.kind) {
      case READ, STATUS -> true;
      case DATA -> !writeOwed;
      case RESET -> false;
      case COMMAND ->
          row != null && row.isAddressing(cycle.data) && chip.get(READ_MODIFY_WRITE) == 0;
    };
  }

  @Override
  public void after(Cycle cycle) {
    Row row = cycle.completed();
    if (row != null && row.addresses()) {
      addresses.addressed(!row.sets(PAGE));
    }
    if (shown) {
      for (Check check : checks) {
        check.after(cycle);
      }
    }
  }

  @Override
  public boolean takesRoutine() {
    // The time of a cycle that only the pins can time is taken when it comes in full.
    return !scene.traffic.inOpening() && (!pinDriven || timing.timesCycles());
  }

  @Override
  public boolean addressed(boolean column) {
    count(false);
    addresses.addressed(column);
    return !writeOwed;
  }

  @Override
  public boolean dataRead() {
    count(true);
    scene.traffic.dataReads++;
    addresses.readCell();
    return expectsWrites();
  }

  @Override
  public void statusRead() {
    count(true);
  }

  /** A write that may raise a finding, or be the place of one, must come in full. */
  @Override
  public boolean expectsWrites() {
    return !writeOwed && addresses.expectsWrite();
  }

  @Override
  public int harmlessFrom() {
    return scene.coverage.harmlessEdge(false);
  }

  @Override
  public int harmlessTo() {
    return scene.coverage.harmlessEdge(true);
  }

  @Override
  public @Nullable Runnable tick() {
    return timing.timesCycles() ? timing : null;
  }

  @Override
  public void wrote(int column, int writes) {
    Traffic traffic = scene.traffic;
    traffic.cycles += writes;
    traffic.writes += writes;
    traffic.dataWrites += writes;
    scene.coverage.wrote(column, writes);
    addresses.wroteUpTo(column + writes);
  }

  @Override
  public void onPins(int before, int after) {
    if (before != after) {
      pinDriven = true;
      if (pinChecks.length == 0) {
        startOnPins();
      }
      timing.pins(before, after);
      for (PinCheck check : pinChecks) {
        check.pins(before, after);
      }
    }
  }

  @Override
  public void onRestore() {
    timing.forget();
    addresses.forget();
    onlySwept = false;
    scene.traffic.open();
    scene.coverage.assumeWritten();
    for (Check check : checks) {
      check.restored();
    }
  }

  void clear() {
    chip.settle();
    addresses.cleared();
    for (Check check : checks) {
      check.cleared();
    }
  }

  void judge(Diagnosis diagnosis) {
    chip.settle();
    boardChecks.forEach(check -> check.get().ifPresent(diagnosis::add));
    if (onlySwept) {
      return;
    }
    addresses.judge(diagnosis);
    for (Check check : checks) {
      check.judge(diagnosis);
    }
  }
}
