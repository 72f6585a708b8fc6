package dev.segcom.devices;

import static dev.segcom.api.Register.ALL_ON;
import static dev.segcom.api.Register.REVERSE;

import dev.segcom.api.Frame;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The picture that the chips drive onto the glass at one moment. It belongs to one thread. */
final class Scan {
  /** What a chip gives a row, other than a RAM line. */
  private static final int UNDRIVEN = Multiplexer.NONE;

  private static final int CLEAR = -2;
  private static final int DARK = -3;

  private final Glass glass;
  private final Source[] sources;
  private boolean indicator;

  /** One chip's share of the picture. */
  private static final class Source {
    final LcdChip chip;
    final Multiplexer multiplexer;

    /** Its RAM in the order of the glass: lines 32w and up of column x are in words[w][x]. */
    final int[][] words;

    final int[] lineOfRow;
    boolean scans;
    boolean reverse;

    Source(LcdChip chip, Glass glass) {
      this.chip = chip;
      multiplexer = new Multiplexer(chip.controller);
      words = new int[(chip.pages() + 3) / 4][glass.width()];
      lineOfRow = new int[glass.height()];
    }
  }

  Scan(List<LcdChip> chips, Glass glass) {
    this.glass = glass;
    sources = new Source[chips.size()];
    Arrays.setAll(sources, i -> new Source(chips.get(i), glass));
  }

  /** Returns a number that changes whenever a chip does. */
  long stamp() {
    long sum = 0;
    for (Source source : sources) {
      sum += source.chip.controller.ram.stamp();
    }
    return sum;
  }

  /** Returns whether the picture changes with time alone. */
  boolean blinks() {
    for (Source source : sources) {
      if (source.chip.drive.blinks()) {
        return true;
      }
    }
    return false;
  }

  long nextPageBlink(long nanos) {
    long next = Long.MAX_VALUE;
    for (Source source : sources) {
      next = Math.min(next, source.chip.drive.nextPageBlink(nanos));
    }
    return next;
  }

  /** Takes the picture at a time since power-on, and returns whether it may differ from before. */
  boolean capture(long nanos) {
    boolean changed = indicator != sources[0].chip.drive.indicator(nanos);
    indicator ^= changed;
    for (Source source : sources) {
      source.multiplexer.load();
      source.scans = source.chip.drive.scans();
    }
    for (int chip = 0; chip < sources.length; chip++) {
      changed |= captureRows(chip, nanos);
    }
    for (Glass.Run run : glass.runs) {
      changed |= captureRam(run);
    }
    return changed;
  }

  private boolean captureRows(int chip, long nanos) {
    Source source = sources[chip];
    boolean shows = source.chip.drive.shows();
    boolean allOn = source.chip.controller.get(ALL_ON) != 0;
    int hidden = source.chip.drive.hiddenPages(nanos);
    boolean changed = source.reverse != (source.chip.controller.get(REVERSE) != 0);
    source.reverse ^= changed;
    for (int y = 0; y < source.lineOfRow.length; y++) {
      int line = shows && sources[glass.rowChip[y]].scans ? placedLine(chip, y) : UNDRIVEN;
      if (line != UNDRIVEN) {
        line = allOn ? DARK : (hidden >> (line >> 3) & 1) != 0 ? CLEAR : line;
      }
      changed |= source.lineOfRow[y] != line;
      source.lineOfRow[y] = line;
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

  private boolean captureRam(Glass.Run run) {
    Source source = sources[run.chip()];
    DisplayRam ram = source.chip.controller.ram;
    int[] segments = glass.columnSegment;
    int difference = 0;
    for (int w = 0; w < source.words.length; w++) {
      int[] words = source.words[w];
      for (int x = run.from(); x < run.to(); x++) {
        int word = ram.word(w, segments[x]);
        difference |= word ^ words[x];
        words[x] = word;
      }
    }
    return difference != 0;
  }

  boolean indicator() {
    return indicator;
  }

  /** Gives each dot of a row one of three values: it has no voltage, is off, or is on. */
  void row(int y, int[] dots, int undriven, int off, int on) {
    for (Glass.Run run : glass.runs) {
      if (glass.meets(run.chip(), y)) {
        Source source = sources[run.chip()];
        int line = source.lineOfRow[y];
        if (line < 0) {
          Arrays.fill(
              dots, run.from(), run.to(), line == DARK ? on : line == CLEAR ? off : undriven);
        } else {
          int zero = source.reverse ? on : off;
          expand(source.words[line >> 5], ~line & 31, run.from(), run.to(), dots, zero, off ^ on);
        }
      }
    }
  }

  /** One index and no branch, so that the JIT compiler turns the loop into vector instructions. */
  private static void expand(
      int[] words, int shift, int from, int to, int[] dots, int zero, int flip) {
    for (int x = from; x < to; x++) {
      dots[x] = zero ^ (flip & (words[x] << shift >> 31));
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
