package dev.segcom.devices.controller;

import dev.segcom.api.spi.Description.Trait;
import dev.segcom.devices.model.Model;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The display RAM with its page address, its column counter and the bus holder. */
public class DisplayRam {
  private final Model model;
  private final int pages;

  /** Cells lie column by column, so that the glass fetches 64 lines of a column at a time. */
  private final byte[] cells;

  private final ByteBuffer longs;
  private final int lastCount;
  private int holder;
  private int page;

  /**
   * A run of writes moves the counter on from its start, and does not hold it at its last count.
   */
  private int counter;

  private int runStart;

  /** The cell of column address 0 in page 0, and the way to the next column's. */
  private int origin;

  private int step;
  private long version;

  DisplayRam(Model model) {
    this.model = model;
    pages = model.pages();
    step = pages;
    cells = new byte[model.columns * pages + Long.BYTES];
    longs = ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN);
    lastCount = model.columns - (model.has(Trait.COLUMN_STAYS_ON_LAST) ? 1 : 0);
  }

  final void writeData(int data) {
    holder = data;
    if (addressExists(page)) {
      set(page, addressedColumn(), data);
    }
    advance();
  }

  final int readData(boolean advance) {
    int data = holder();
    if (addressExists(page)) {
      holder = get(page, addressedColumn());
    }
    if (advance) {
      advance();
    }
    return data;
  }

  private void advance() {
    if (column() < lastCount) {
      setColumn(column() + 1);
    }
  }

  /** {@link #writeData} for a caller that knows that the cell exists and has eight bits. */
  final void writeInRun(int data) {
    cells[addressedCell()] = (byte) data;
    holder = data;
    counter++;
  }

  /** Loads the bus holder, for a caller that knows that the cell exists. */
  final void fetch() {
    holder = cells[addressedCell()];
  }

  private int addressedCell() {
    return origin + page + counter * step;
  }

  /** Returns the column, or one past the last if a run has just written that. */
  final int counter() {
    return counter;
  }

  /** Returns the writes of the present run. */
  public final int inRun() {
    return counter - runStart;
  }

  final void finishRun() {
    setColumn(Math.min(counter, lastCount));
    version++;
  }

  /** Tells the glass of any change other than a write in a run. */
  final void publish() {
    VarHandle.releaseFence();
    version++;
  }

  /**
   * Returns a number that grows whenever the chip changes. It has the run in it, so the store that
   * a data write needs anyway also tells a drawing thread to look again. A fence there would double
   * a write's cost, so that thread may see the counter move just before the byte arrives.
   */
  public final long stamp() {
    long high = version << Short.SIZE;
    VarHandle.acquireFence();
    long stamp = high + inRun();
    VarHandle.acquireFence();
    return stamp;
  }

  public final boolean addressExists(int inPage) {
    return inPage < pages && column() < model.columns;
  }

  /** ADC sits in the column decoder, so it mirrors accesses and leaves the picture alone. */
  final void setMirrored(boolean mirrored) {
    origin = mirrored ? cell(0, model.columns - 1) : 0;
    step = mirrored ? -pages : pages;
  }

  public final boolean mirrored() {
    return step < 0;
  }

  public final int addressedColumn() {
    return mirrored() ? model.columns - 1 - column() : column();
  }

  public final int page() {
    return page;
  }

  final void setPage(int address) {
    page = address;
  }

  public final int column() {
    return counter == runStart ? counter : Math.min(counter, lastCount);
  }

  final void setColumn(int column) {
    counter = column;
    runStart = column;
  }

  public final int holder() {
    return holder & 0xFF;
  }

  final void setHolder(int data) {
    holder = data;
  }

  public final int get(int inPage, int column) {
    return cells[cell(inPage, column)] & 0xFF;
  }

  final void set(int inPage, int column, int data) {
    cells[cell(inPage, column)] = (byte) (inPage < model.lines / 8 ? data : data & 1);
  }

  /**
   * Returns 64 lines of a column from a page on, the first in bit 0. Any past the last mean
   * nothing.
   */
  public final long lines(int firstPage, int column) {
    return longs.getLong(cell(firstPage, column));
  }

  private int cell(int page, int column) {
    return column * pages + page;
  }
}
