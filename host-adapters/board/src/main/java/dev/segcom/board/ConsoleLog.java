package dev.segcom.board;

import java.util.Arrays;

/** The end of a ROM's console output, in bounded memory. */
final class ConsoleLog {
  static final int KEPT = 1 << 20;

  private byte[] bytes = new byte[256];
  private int size;

  void add(int data) {
    if (size == 2 * KEPT) {
      System.arraycopy(bytes, KEPT, bytes, 0, KEPT);
      size = KEPT;
    } else if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
    bytes[size++] = (byte) data;
  }

  byte[] bytes() {
    return Arrays.copyOfRange(bytes, Math.max(0, size - KEPT), size);
  }
}
