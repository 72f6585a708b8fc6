package dev.segcom.mc6809;

/** The programming model. Each field is kept within its width. */
class Registers {
  // The bits of CC.
  static final int C = 0x01;
  static final int V = 0x02;
  static final int Z = 0x04;
  static final int N = 0x08;
  static final int I = 0x10;
  static final int H = 0x20;
  static final int F = 0x40;
  static final int E = 0x80;

  // The codes of TFR and EXG. Those below A are 16 bits wide.
  static final int CODE_D = 0;
  static final int CODE_X = 1;
  static final int CODE_Y = 2;
  static final int CODE_U = 3;
  static final int CODE_S = 4;
  static final int CODE_PC = 5;
  static final int CODE_A = 8;
  static final int CODE_B = 9;
  static final int CODE_CC = 10;
  static final int CODE_DP = 11;

  int a;
  int b;
  int dp;
  int cc;
  int x;
  int y;
  int u;
  int s;
  int pc;

  /** After a reset NMI is ignored until the program has loaded S. */
  boolean nmiArmed;

  int d() {
    return a << 8 | b;
  }

  int get(int code) {
    return switch (code) {
      case CODE_D -> d();
      case CODE_X -> x;
      case CODE_Y -> y;
      case CODE_U -> u;
      case CODE_S -> s;
      case CODE_PC -> pc;
      case CODE_A -> a;
      case CODE_B -> b;
      case CODE_CC -> cc;
      default -> dp;
    };
  }

  /** Loads a register, which arms NMI if it is S. */
  void load(int code, int value) {
    set(code, value);
    nmiArmed |= code == CODE_S;
  }

  void set(int code, int value) {
    switch (code) {
      case CODE_D -> {
        a = value >> 8 & 0xFF;
        b = value & 0xFF;
      }
      case CODE_X -> x = value & 0xFFFF;
      case CODE_Y -> y = value & 0xFFFF;
      case CODE_U -> u = value & 0xFFFF;
      case CODE_S -> s = value & 0xFFFF;
      case CODE_PC -> pc = value & 0xFFFF;
      case CODE_A -> a = value & 0xFF;
      case CODE_B -> b = value & 0xFF;
      case CODE_CC -> cc = value & 0xFF;
      default -> dp = value & 0xFF;
    }
  }
}
