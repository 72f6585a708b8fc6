package dev.segcom.board;

import dev.segcom.api.Catalog;
import dev.segcom.api.Lcd;
import dev.segcom.api.SegcomException;
import dev.segcom.board.config.Address;
import dev.segcom.board.config.BoardFile;
import dev.segcom.board.config.Circuit;
import dev.segcom.board.config.CpuType;
import dev.segcom.board.config.Display;
import dev.segcom.board.config.Section;
import dev.segcom.board.config.StandardBoard;
import dev.segcom.board.machine.Device;
import dev.segcom.board.machine.Devices;
import dev.segcom.board.text.InputFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * What a board file describes. It is immutable: each {@code with} method returns a new board.
 *
 * <p>Parts, options and the glass are checked when a machine or a replay is made.
 */
public final class Board {
  private static final long MAX_HERTZ = 1_000_000_000;

  final Circuit circuit;
  final Display display;
  final List<Device.Spec> devices;
  private final long hertz;

  private Board(Circuit circuit, Display display, List<Device.Spec> devices, long hertz) {
    this.circuit = circuit;
    this.display = display;
    this.devices = devices;
    this.hertz = hertz;
  }

  /**
   * Returns the default board of {@code z80} or {@code 6809}.
   *
   * @throws SegcomException for any other CPU
   */
  public static Board standard(String cpu) {
    StandardBoard standard = StandardBoard.of(CpuType.named(cpu));
    BoardFile file = standard.file();
    return new Board(
        file.circuit(), file.display(), Devices.testPorts(standard.exit()), file.hertz());
  }

  /**
   * Reads a board file.
   *
   * @throws SegcomException if it is missing or wrong
   */
  public static Board read(Path file) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return parse(file.toString(), InputFile.text(file), folder);
  }

  /**
   * Reads the text of a board file. The files that it names are relative to the working directory.
   *
   * @param name what messages call it
   * @throws SegcomException if it is wrong
   */
  public static Board parse(String name, String toml) {
    return parse(name, toml, Path.of(""));
  }

  private static Board parse(String name, String toml, Path folder) {
    Section tables = Section.parse(name, toml);
    BoardFile file = BoardFile.read(tables, folder, Devices.tables());
    return new Board(
        file.circuit(), file.display(), Devices.read(tables, file.circuit().cpu()), file.hertz());
  }

  /** Returns {@code z80} or {@code 6809}. */
  public String cpu() {
    return circuit.cpu().id;
  }

  /** Returns the CPU's clock; on a 6809 that is E. */
  public long hertz() {
    return hertz;
  }

  /** Returns the names of the keys, in lower case. */
  public List<String> keys() {
    return Devices.keys(devices);
  }

  /** Returns whether it has an ACIA, and so can take {@link Machine.Builder#input}. */
  public boolean hasAcia() {
    return devices.stream().anyMatch(Device.Spec::takesInput);
  }

  /** Returns the files that its ROMs name. They are read anew for each machine. */
  public List<Path> images() {
    return circuit.images();
  }

  /**
   * Has the CPU start at an address, at power-on and after a reset.
   *
   * @throws SegcomException unless it is from 0 to FFFFh
   */
  public Board withEntry(int address) {
    if (address < 0 || address > Address.MAX) {
      throw new SegcomException(
          "an entry address of " + Address.hex(address) + " is outside 0 to FFFFh");
    }
    return new Board(circuit.withEntry(address), display, devices, hertz);
  }

  /**
   * Sets the CPU's clock.
   *
   * @throws SegcomException unless it is from 1 Hz to 1 GHz
   */
  public Board withClock(long newHertz) {
    if (newHertz < 1 || newHertz > MAX_HERTZ) {
      throw new SegcomException("a clock of " + newHertz + " Hz is outside 1 Hz to 1 GHz");
    }
    return new Board(circuit, display, devices, newHertz);
  }

  /**
   * Puts a module of {@link Catalog#module} in place of the master's part and the glass. Later
   * calls override what it sets.
   */
  public Board withModule(String name) {
    return with(display.withModule(name));
  }

  /** Replaces the master, and the slaves that are the same part. */
  public Board withChip(String partId) {
    return with(display.withPart(partId));
  }

  /** Sets an option of the master, as {@link Lcd.Builder#option} does. */
  public Board withOption(String key, String value) {
    return with(display.withOption(key, value));
  }

  /** Wires the columns of the glass, as {@link Lcd.Builder#seg} does. */
  public Board withSeg(String outputs) {
    return with(display.withSeg(outputs, ""));
  }

  /** Wires the rows of the glass, as {@link Lcd.Builder#com} does. */
  public Board withCom(String lines) {
    return with(display.withCom(lines, ""));
  }

  /** Sets the voltage that the glass is made for, as {@link Lcd.Builder#vop} does. */
  public Board withVop(double volts) {
    return with(display.withVop(volts, ""));
  }

  /** Sets the bias at which that voltage is meant, as {@link Lcd.Builder#bias} does. */
  public Board withBias(int n) {
    return with(display.withBias(n, ""));
  }

  /** Sets the duty at which that voltage is meant, as {@link Lcd.Builder#duty} does. */
  public Board withDuty(int n) {
    return with(display.withDuty(n, ""));
  }

  /** Gives the liquid crystal a response time, as {@link Lcd.Builder#response} does. */
  public Board withResponse(Duration timeConstant) {
    return with(display.withResponse(timeConstant));
  }

  /** Looks the parts up in this catalog, and not in {@link Catalog#load()}. */
  public Board withCatalog(Catalog catalog) {
    return with(display.withCatalog(catalog));
  }

  private Board with(Display changed) {
    return new Board(circuit, changed, devices, hertz);
  }
}
