package dev.segcom.devices.model;

import dev.segcom.api.Register;
import java.util.Arrays;
import java.util.List;

/** Sets of registers as the bits of a long. A chip has some forty, too many for an object each. */
public final class RegisterBits {
  private RegisterBits() {}

  public static long of(Register register) {
    return 1L << register.ordinal();
  }

  public static long of(Register... registers) {
    long bits = 0;
    for (Register register : registers) {
      bits |= of(register);
    }
    return bits;
  }

  public static List<Register> list(long bits) {
    return Arrays.stream(Register.values()).filter(each -> (bits & of(each)) != 0).toList();
  }
}
