package dev.segcom.devices;

import static dev.segcom.api.Register.ADC;
import static dev.segcom.api.Register.PAGE;
import static dev.segcom.api.Register.READ_MODIFY_WRITE;

import dev.segcom.api.spi.Description.Trait;
import dev.segcom.api.spi.Registers;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The display RAM with its column counter and the bus holder. */
final class DisplayRam {
  private static final int COLUMN_BITS = 0xFF;

  private final Model model;

  /** Column by column, so that the glass fetches 32 lines of one at a time. */
  private final byte[] cells;

  private final ByteBuffer words;
  private final int stride;

  /**
   * The column counter in the low byte, under a count of all other changes. The whole only grows,
   * so the one store that a data write needs also tells a drawing thread to look again.
   */
  private long position;

  private int holder;
  private int origin;
  private int step;
  private int streamLimit;

  DisplayRam(Model model) {
    this.model = model;
    stride = (model.pages() + 3) & ~3;
    cells = new byte[model.columns * stride];
    words = ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns whether a data write needs no more than {@link #stream}. */
  boolean streams() {
    return column() < streamLimit;
  }

  /** Writes a byte that is not the last of its page, and returns its cell. */
  int stream(int data) {
    long now = position;
    int cell = origin + ((int) now & COLUMN_BITS) * step;
    cells[cell] = (byte) data;
    holder = data;
    VarHandle.releaseFence();
    position = now + 1;
    return cell;
  }

  /** Ends any other change: prepares {@link #stream}, if it may be used, and tells the glass. */
  void publish(Registers registers, boolean mayStream) {
    int page = registers.get(PAGE);
    boolean mirrored = registers.get(ADC) != 0;
    origin = cell(page, mirrored ? model.columns - 1 : 0);
    step = mirrored ? -stride : stride;
    streamLimit = mayStream && page < model.lines / 8 ? model.columns - 1 : 0;
    VarHandle.releaseFence();
    position += COLUMN_BITS + 1;
  }

  /** Returns a number that changes whenever the chip does. */
  long stamp() {
    long stamp = position;
    VarHandle.acquireFence();
    return stamp;
  }

  void write(Registers registers, int data) {
    holder = data;
    if (addressExists(registers)) {
      set(registers.get(PAGE), addressedColumn(registers), data);
    }
    advance();
  }

  int read(Registers registers) {
    int data = holder();
    if (addressExists(registers)) {
      holder = get(registers.get(PAGE), addressedColumn(registers));
    }
    if (registers.get(READ_MODIFY_WRITE) == 0) {
      advance();
    }
    return data;
  }

  private void advance() {
    if (column() < model.columns - (model.has(Trait.COLUMN_STAYS_ON_LAST) ? 1 : 0)) {
      position++;
    }
  }

  boolean addressExists(Registers registers) {
    return registers.get(PAGE) < model.pages() && column() < model.columns;
  }

  /** ADC sits in the column decoder, so it mirrors accesses and leaves the picture alone. */
  int addressedColumn(Registers registers) {
    return registers.get(ADC) == 0 ? column() : model.columns - 1 - column();
  }

  int column() {
    return (int) position & COLUMN_BITS;
  }

  void setColumn(int column) {
    position = (position & ~COLUMN_BITS) | (column & COLUMN_BITS);
  }

  int holder() {
    return holder & 0xFF;
  }

  void setHolder(int data) {
    holder = data;
  }

  int get(int page, int column) {
    return cells[cell(page, column)] & 0xFF;
  }

  void set(int page, int column, int data) {
    cells[cell(page, column)] = (byte) (page < model.lines / 8 ? data : data & 1);
  }

  /** Returns lines 32 × word and up of a column, the first in bit 0. */
  int word(int word, int column) {
    return words.getInt(cell(word * 4, column));
  }

  int cell(int page, int column) {
    return column * stride + page;
  }

  int cells() {
    return cells.length;
  }

  int columnOf(int cell) {
    return cell / stride;
  }
}
