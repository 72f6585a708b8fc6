package dev.segcom.devices.glass;

import static dev.segcom.api.Register.REVERSE;

import dev.segcom.api.Frame;
import dev.segcom.devices.controller.DisplayRam;
import dev.segcom.devices.model.Model;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The picture that the chips drive onto the glass at one moment. It belongs to one thread. */
final class Scan {
  /** What a chip gives a row, other than a RAM line. */
  static final int UNDRIVEN = Multiplexer.NONE;

  static final int CLEAR = -2;
  static final int DARK = -3;

  /** The words that hold all the lines of a column. */
  static final int WORDS = Model.MAX_PAGES * Byte.SIZE / Integer.SIZE;

  final Glass glass;
  private final Source[] sources;
  private boolean indicator;

  /** One chip's share of the picture. */
  private static final class Source {
    final Drive drive;
    final Multiplexer multiplexer;

    /** Its dots in the order of the glass: lines 32w and up of column x are in words[w][x]. */
    final int[][] words;

    final int[] lineOfRow;
    int lastLine;

    Source(Drive drive, Glass glass) {
      this.drive = drive;
      multiplexer = new Multiplexer(drive);
      words = new int[WORDS][glass.width()];
      lineOfRow = new int[glass.height()];
    }
  }

  Scan(List<Drive> drives, Glass glass) {
    this.glass = glass;
    sources = new Source[drives.size()];
    Arrays.setAll(sources, i -> new Source(drives.get(i), glass));
  }

  /** Returns a number that changes whenever a chip does. */
  long stamp() {
    long sum = 0;
    for (Source source : sources) {
      sum += source.drive.chip.ram.stamp();
    }
    return sum;
  }

  /** Returns whether the picture changes with time alone. */
  boolean blinks() {
    for (Source source : sources) {
      if (source.drive.blinks()) {
        return true;
      }
    }
    return false;
  }

  long nextPageBlink(long nanos) {
    long next = Long.MAX_VALUE;
    for (Source source : sources) {
      next = Math.min(next, source.drive.nextPageBlink(nanos));
    }
    return next;
  }

  /** Takes the picture at a time since power-on, and returns whether it may differ from before. */
  boolean capture(long nanos) {
    boolean changed = indicator != sources[0].drive.indicator(nanos);
    indicator ^= changed;
    boolean moved = false;
    for (Source source : sources) {
      moved |= source.multiplexer.load(nanos);
    }
    for (int chip = 0; moved && chip < sources.length; chip++) {
      changed |= captureRows(chip);
    }
    for (Glass.Run run : glass.runs) {
      for (int line = 0; line <= sources[run.chip()].lastLine; line += Long.SIZE) {
        changed |= captureRam(run, line);
      }
    }
    return changed;
  }

  private boolean captureRows(int chip) {
    Source source = sources[chip];
    boolean changed = false;
    source.lastLine = UNDRIVEN;
    for (int y = 0; y < source.lineOfRow.length; y++) {
      boolean scanned = sources[glass.rowChip[y]].multiplexer.scans();
      int line = source.multiplexer.shown(scanned ? placedLine(chip, y) : UNDRIVEN);
      changed |= source.lineOfRow[y] != line;
      source.lineOfRow[y] = line;
      source.lastLine = Math.max(source.lastLine, line);
    }
    return changed;
  }

  /** Returns the RAM line of a chip that falls on a row, whether or not the display is on. */
  int placedLine(int chip, int y) {
    if (!glass.meets(chip, y)) {
      return Multiplexer.NONE;
    }
    int slot = sources[glass.rowChip[y]].multiplexer.slot(glass.rowCommon[y]);
    return sources[chip].multiplexer.line(slot);
  }

  private boolean captureRam(Glass.Run run, int firstLine) {
    Source source = sources[run.chip()];
    DisplayRam ram = source.drive.chip.ram;
    long reverse = source.drive.chip.get(REVERSE) == 0 ? 0 : -1;
    short[] segments = glass.columnSegment;
    int[] low = source.words[firstLine / Integer.SIZE];
    int[] high = source.words[firstLine / Integer.SIZE + 1];
    int difference = 0;
    for (int x = run.from(); x < run.to(); x++) {
      long lines = ram.lines(firstLine / 8, segments[x]) ^ reverse;
      difference |= (low[x] ^ (int) lines) | (high[x] ^ (int) (lines >> Integer.SIZE));
      low[x] = (int) lines;
      high[x] = (int) (lines >> Integer.SIZE);
    }
    return difference != 0;
  }

  int chips() {
    return sources.length;
  }

  boolean indicator() {
    return indicator;
  }

  /** Returns the RAM line that a chip shows in each row, or one of the three negative constants. */
  int[] lines(int chip) {
    return sources[chip].lineOfRow;
  }

  /** Returns a word for each column of the glass, whose bit {@code line % 32} is the line's dot. */
  int[] words(int chip, int line) {
    return sources[chip].words[line / Integer.SIZE];
  }

  /** Gives each dot of a row one of three values: it has no voltage, is off, or is on. */
  void row(int y, int[] dots, int undriven, int off, int on) {
    for (Glass.Run run : glass.runs) {
      if (glass.meets(run.chip(), y)) {
        int line = lines(run.chip())[y];
        if (line < 0) {
          Arrays.fill(dots, run.from(), run.to(), plain(line, undriven, off, on));
        } else {
          expand(words(run.chip(), line), ~line & 31, run.from(), run.to(), dots, off, on);
        }
      }
    }
  }

  /** Returns the value of every dot in a row that shows no RAM line. */
  static int plain(int line, int undriven, int off, int on) {
    return line == DARK ? on : line == CLEAR ? off : undriven;
  }

  /** One index and no branch, so that the JIT compiler turns the loop into vector instructions. */
  static void expand(int[] words, int shift, int from, int to, int[] dots, int off, int on) {
    for (int x = from; x < to; x++) {
      dots[x] = off ^ ((off ^ on) & (words[x] << shift >> 31));
    }
  }

  Frame frame() {
    int width = glass.width();
    int[] dots = new int[width];
    long[] bits = new long[(width * glass.height() + 63) / 64];
    for (int y = 0; y < glass.height(); y++) {
      row(y, dots, 0, 0, 1);
      for (int x = 0, bit = y * width; x < width; x++, bit++) {
        bits[bit >> 6] |= (long) dots[x] << bit;
      }
    }
    return new Frame(width, glass.height(), BitSet.valueOf(bits), indicator);
  }
}
