package dev.segcom.workbench;

/** A line of a list, in three parts, of which the first is dim and the last stands out. */
record WindowLine(String label, String plain, String marked) {
  /** Returns the line as it is copied. */
  @Override
  public String toString() {
    return label + plain + marked;
  }
}
