package dev.segcom.devices.panel;

import dev.segcom.api.BusListener;
import dev.segcom.api.Chip;
import dev.segcom.api.Clock;
import dev.segcom.api.Finding;
import dev.segcom.api.Part;
import dev.segcom.api.Pins;
import dev.segcom.api.PowerMode;
import dev.segcom.api.Protocol;
import dev.segcom.api.Register;
import dev.segcom.api.internal.Checked;
import dev.segcom.devices.checks.ChipChecks;
import dev.segcom.devices.controller.QuickPath;
import dev.segcom.devices.glass.Drive;
import dev.segcom.devices.model.Model;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One controller as a host sees it. Its writes and reads are those of the {@link QuickPath}. */
final class LcdChip extends QuickPath implements Chip, Checked {
  final Drive drive;
  private @Nullable ChipChecks checks;

  /** A master is given no other. */
  LcdChip(Model model, Clock clock, @Nullable LcdChip master) {
    super(model, clock);
    drive = new Drive(controller, master == null ? controller : master.controller);
  }

  void attach(ChipChecks attached) {
    checks = attached;
    controller.observe(attached);
  }

  @Override
  public int peek(int a0) {
    return controller.peek((a0 & 1) != 0);
  }

  @Override
  public void reset() {
    controller.pins.clearShifter();
    controller.reset();
  }

  @Override
  public Part part() {
    return controller.model.part;
  }

  @Override
  public Pins pins() {
    return controller.pins;
  }

  @Override
  public void connect(Protocol wiring, int writeNanos, int readNanos) {
    controller.straps.connect(wiring);
    controller.publish();
    if (checks != null) {
      checks.timing.connect(writeNanos, readNanos);
    }
  }

  @Override
  public Protocol protocol() {
    return controller.straps.protocol();
  }

  @Override
  public Map<Register, Integer> registers() {
    Map<Register, Integer> values = new EnumMap<>(Register.class);
    for (Register register : controller.model.resets.registers()) {
      values.put(register, controller.get(register));
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public Map<String, String> describe() {
    return ChipWords.state(this);
  }

  @Override
  public int columns() {
    return controller.model.columns;
  }

  @Override
  public int pages() {
    return controller.model.pages();
  }

  @Override
  public int ram(int page, int column) {
    return get(Objects.checkIndex(page, pages()), Objects.checkIndex(column, columns()));
  }

  @Override
  public PowerMode powerMode() {
    return drive.powerMode();
  }

  @Override
  public double driveVolts() {
    return drive.volts();
  }

  @Override
  public double frameRate() {
    return drive.frameRate();
  }

  @Override
  public void addListener(BusListener listener) {
    controller.observe(new ListenerFeed(controller, listener));
  }

  @Override
  public void addCheck(Supplier<Optional<Finding>> check) {
    if (checks != null) {
      checks.addCheck(check);
    }
  }

  @Override
  public void samplePeriod(long nanos) {
    if (checks != null) {
      checks.samplePeriod(nanos);
    }
  }

  @Override
  public void seesResetLine() {
    if (checks != null) {
      checks.seesResetLine();
    }
  }

  @Override
  public int resetPulseNanos() {
    return controller.model.timing.reset().pulse();
  }

  @Override
  public int resetNanos() {
    return controller.model.timing.reset().time();
  }

  @Override
  public void programRuns(boolean runs) {
    if (checks != null) {
      checks.programRuns(runs);
    }
  }

  @Override
  public void programCounts(BooleanSupplier counts) {
    if (checks != null) {
      checks.programCounts(counts);
    }
  }

  @Override
  public void programSweeps(BooleanSupplier sweeps) {
    if (checks != null) {
      checks.programSweeps(sweeps);
    }
  }

  @Override
  public void report(String id, Supplier<String> message) {
    if (checks != null) {
      checks.report(id, message);
    }
  }
}
