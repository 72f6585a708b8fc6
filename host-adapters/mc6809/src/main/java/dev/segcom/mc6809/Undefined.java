package dev.segcom.mc6809;

import java.util.Locale;

/** Abandons an instruction that Motorola does not define. It never leaves {@link Mc6809#step}. */
final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Undefined(String what, int code) {
    super(String.format(Locale.ROOT, "undefined %s $%02X", what, code), null, false, false);
  }

  static Undefined opcode(int opcode) {
    return new Undefined("opcode", opcode);
  }

  static Undefined postbyte(String kind, int postbyte) {
    return new Undefined(kind + " postbyte", postbyte);
  }
}
