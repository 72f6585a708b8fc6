package dev.segcom.devices;

import dev.segcom.api.spi.Description.Trait;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The display RAM with its column counter and the bus holder. */
sealed class DisplayRam permits LcdChip {
  /** Cells lie column by column, so that the glass fetches 64 lines of a column at a time. */
  static final int MAX_PAGES = 16;

  private static final int VERSION_SHIFT = 20;

  private final Model model;
  private final byte[] cells;
  private final ByteBuffer longs;
  private final int lastCount;
  private int holder;

  /**
   * The column counter, as the cell that it addresses: {@code origin + column * step}. It may lie
   * outside the RAM, but then {@code stop} equals it.
   */
  private int cursor;

  private int origin;
  private int step = MAX_PAGES;
  private int stop;
  private long version;

  DisplayRam(Model model) {
    this.model = model;
    cells = new byte[model.columns * MAX_PAGES];
    longs = ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN);
    lastCount = model.columns - (model.has(Trait.COLUMN_STAYS_ON_LAST) ? 1 : 0);
  }

  /** Returns whether a data write needs no more than {@link #stream}. */
  final boolean streams() {
    return cursor != stop;
  }

  /** Writes a byte that is not the last of its page. */
  final void stream(int data) {
    int cell = cursor;
    cells[cell] = (byte) data;
    holder = data;
    VarHandle.releaseFence();
    cursor = cell + step;
  }

  /**
   * Lets {@link #stream} take no more than so many writes, for an observer that must see the next.
   */
  final void limitStream(int writes) {
    if (writes < Math.abs(stop - cursor) / MAX_PAGES) {
      stop = cursor + writes * step;
    }
  }

  /** Ends any other change: prepares {@link #stream}, if it may be used, and tells the glass. */
  final void publish(int page, boolean mirrored, boolean mayStream) {
    int column = column();
    int last = model.columns - 1;
    origin = cell(page, mirrored ? last : 0);
    step = mirrored ? -MAX_PAGES : MAX_PAGES;
    setColumn(column);
    if (mayStream && page < model.lines / 8 && column < last) {
      stop = origin + last * step;
    }
    VarHandle.releaseFence();
    version++;
  }

  /**
   * Returns a number that grows whenever the chip changes. It has the counter in it, so the store
   * that a data write needs anyway also tells a drawing thread to look again.
   */
  final long stamp() {
    long high = version << VERSION_SHIFT;
    VarHandle.acquireFence();
    long stamp = high + column();
    VarHandle.acquireFence();
    return stamp;
  }

  final void writeData(int page, int data) {
    holder = data;
    if (addressExists(page)) {
      set(page, addressedColumn(), data);
    }
    advance();
  }

  final int readData(int page, boolean advance) {
    int data = holder();
    if (addressExists(page)) {
      holder = cells[cursor];
    }
    if (advance) {
      advance();
    }
    return data;
  }

  private void advance() {
    if (column() < lastCount) {
      cursor += step;
    }
  }

  final boolean addressExists(int page) {
    return page < model.pages() && column() < model.columns;
  }

  /** ADC sits in the column decoder, so it mirrors accesses and leaves the picture alone. */
  final int addressedColumn() {
    return cursor / MAX_PAGES;
  }

  final int column() {
    return Math.abs(cursor - origin) / MAX_PAGES;
  }

  final void setColumn(int column) {
    cursor = origin + (column & 0xFF) * step;
    stop = cursor;
  }

  final int holder() {
    return holder & 0xFF;
  }

  final void setHolder(int data) {
    holder = data;
  }

  final int get(int page, int column) {
    return cells[cell(page, column)] & 0xFF;
  }

  final void set(int page, int column, int data) {
    cells[cell(page, column)] = (byte) (page < model.lines / 8 ? data : data & 1);
  }

  /** Returns the 64 lines of a column that start at a page, the first in bit 0. */
  final long lines(int page, int column) {
    return longs.getLong(cell(page, column));
  }

  private static int cell(int page, int column) {
    return column * MAX_PAGES + page;
  }
}
