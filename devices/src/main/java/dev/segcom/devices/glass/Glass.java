package dev.segcom.devices.glass;

import dev.segcom.devices.model.Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which output is wired to each column and row of the glass. */
public final class Glass {
  /** Neighbouring columns that one chip drives; {@code to} is past the last. */
  record Run(int chip, int from, int to) {}

  /** Whether the user gave each list. */
  public final boolean namesColumns;

  public final boolean namesRows;

  final short[] columnSegment;
  final byte[] rowChip;
  final byte[] rowCommon;
  final Run[] runs;

  /** Whether each chip has columns of its own, which cross its own rows alone. */
  private final boolean stacked;

  public Glass(List<Model> chips, @Nullable String seg, @Nullable String com) {
    namesColumns = seg != null;
    namesRows = com != null;
    GlassList lists = new GlassList(chips);
    List<GlassList.Output> rows = com == null ? lists.allRows() : lists.rows(com);
    List<GlassList.Output> columns = seg == null ? lists.allColumns() : lists.columns(seg);
    rowChip = new byte[rows.size()];
    rowCommon = new byte[rows.size()];
    for (int y = 0; y < rows.size(); y++) {
      rowChip[y] = (byte) rows.get(y).chip();
      rowCommon[y] = (byte) rows.get(y).number();
    }
    columnSegment = new short[columns.size()];
    for (int x = 0; x < columns.size(); x++) {
      columnSegment[x] = (short) columns.get(x).number();
    }
    stacked = lists.stacked();
    runs = stacked ? stackedRuns(chips, rows) : sideBySide(columns);
  }

  private Run[] stackedRuns(List<Model> chips, List<GlassList.Output> rows) {
    List<Run> all = new ArrayList<>();
    for (int chip : rows.stream().mapToInt(GlassList.Output::chip).distinct().toArray()) {
      for (int segment : columnSegment) {
        GlassList.requireSegment(chips.get(chip), segment);
      }
      all.add(new Run(chip, 0, width()));
    }
    return all.toArray(new Run[0]);
  }

  private static Run[] sideBySide(List<GlassList.Output> columns) {
    List<Run> all = new ArrayList<>();
    int from = 0;
    for (int x = 1; x <= columns.size(); x++) {
      if (x == columns.size() || columns.get(x).chip() != columns.get(from).chip()) {
        all.add(new Run(columns.get(from).chip(), from, x));
        from = x;
      }
    }
    return all.toArray(new Run[0]);
  }

  public int width() {
    return columnSegment.length;
  }

  public int height() {
    return rowChip.length;
  }

  /** Returns whether the segments of a chip cross a row. */
  boolean meets(int chip, int y) {
    return !stacked || rowChip[y] == chip;
  }

  /** Returns the RAM columns of a chip that reach the glass. */
  public BitSet wiredColumns(int chip) {
    BitSet wired = new BitSet();
    for (Run run : runs) {
      for (int x = run.from(); run.chip() == chip && x < run.to(); x++) {
        wired.set(columnSegment[x]);
      }
    }
    return wired;
  }
}
