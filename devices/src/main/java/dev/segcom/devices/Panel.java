package dev.segcom.devices;

import dev.segcom.api.Chip;
import dev.segcom.api.Finding;
import dev.segcom.api.Frame;
import dev.segcom.api.Lcd;
import dev.segcom.api.Look;
import dev.segcom.api.Renderer;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chips and the glass that they are wired to. */
final class Panel implements Lcd {
  final List<LcdChip> chips;
  final Glass glass;
  final Optics optics;
  final Uptime uptime;
  private final LcdChip master;
  private @Nullable Checks checks;
  private @Nullable Crystal crystal;

  Panel(List<LcdChip> chips, Glass glass, Optics optics, Uptime uptime) {
    this.chips = chips;
    this.glass = glass;
    this.optics = optics;
    this.uptime = uptime;
    master = chips.get(0);
  }

  void attach(Checks attached) {
    checks = attached;
  }

  void attach(Crystal attached) {
    crystal = attached;
    for (LcdChip chip : chips) {
      chip.controller.observe(attached);
    }
  }

  Scan newScan() {
    return new Scan(chips, glass);
  }

  private Scan scanNow() {
    Scan scan = newScan();
    scan.stamp();
    scan.capture(uptime.nanos());
    return scan;
  }

  @Override
  public void write(int a0, int data) {
    master.write(a0, data);
  }

  @Override
  public int read(int a0) {
    return master.read(a0);
  }

  @Override
  public void reset() {
    for (LcdChip chip : chips) {
      chip.reset();
    }
  }

  @Override
  public Chip chip() {
    return master;
  }

  @Override
  public List<Chip> chips() {
    return List.copyOf(chips);
  }

  @Override
  public int width() {
    return glass.width();
  }

  @Override
  public int height() {
    return glass.height();
  }

  @Override
  public Frame frame() {
    return scanNow().frame();
  }

  @Override
  public Renderer renderer(Look look) {
    return new GlassRenderer(this, look, look.isExact() ? null : crystal);
  }

  @Override
  public Frame visibleRam(int chip) {
    int columns = chips.get(chip).columns();
    BitSet wired = glass.wiredColumns(chip);
    BitSet cells = new BitSet();
    BitSet lines = placedLines(chip);
    for (int line = lines.nextSetBit(0); line >= 0; line = lines.nextSetBit(line + 1)) {
      for (int x = wired.nextSetBit(0); x >= 0; x = wired.nextSetBit(x + 1)) {
        cells.set(line * columns + x);
      }
    }
    return new Frame(columns, chips.get(chip).pages() * 8, cells, false);
  }

  /** Returns the RAM lines of a chip that its registers place on the glass. */
  BitSet placedLines(int chip) {
    Scan scan = scanNow();
    BitSet lines = new BitSet();
    for (int y = 0; y < height(); y++) {
      int line = scan.placedLine(chip, y);
      if (line != Multiplexer.NONE) {
        lines.set(line);
      }
    }
    return lines;
  }

  @Override
  public List<Finding> findings() {
    return checks == null ? List.of() : checks.findings();
  }

  @Override
  public byte[] saveState() {
    return SaveState.write(this);
  }

  @Override
  public void restoreState(byte[] state) {
    SaveState.restore(this, state);
  }
}
