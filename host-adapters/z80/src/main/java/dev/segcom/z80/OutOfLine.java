package dev.segcom.z80;

import static java.lang.invoke.MethodType.methodType;

import dev.segcom.bus.Decoder;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * Calls a decoder so that the JIT does not inline it. The core executes all opcodes in one large
 * method; a chip copied into that uses up its allowance for inlining, and every instruction becomes
 * a tenth slower. A handle in an instance field is the portable way to keep a call a call.
 */
final class OutOfLine {
  private final MethodHandle read;
  private final MethodHandle write;

  OutOfLine(Decoder lcd) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      read = lookup.bind(lcd, "read", methodType(int.class, int.class));
      write = lookup.bind(lcd, "write", methodType(boolean.class, int.class, int.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("segcom-bus is of another version", e);
    }
  }

  int read(int address) {
    try {
      return (int) read.invokeExact(address);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  boolean write(int address, int data) {
    try {
      return (boolean) write.invokeExact(address, data);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** Only a host's own listener can throw, and the host gets back what it threw. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException same ? same : new IllegalStateException(thrown);
  }
}
