package dev.segcom.bus.bridge;

import java.lang.invoke.MethodType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types that can carry an address or a byte, and the conversions between them. */
final class Numeric {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Character.class, Integer.class, Long.class);

  private Numeric() {}

  static Class<?> box(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static Class<?> unbox(Class<?> type) {
    return MethodType.methodType(type).unwrap().returnType();
  }

  static boolean isWhole(Class<?> type) {
    return WHOLE.contains(box(type));
  }

  /** Whether this is what a type variable erases to, so that several boxes would do. */
  static boolean isOpen(Class<?> type) {
    return type == Object.class || type == Number.class;
  }

  /** Whether the value is of the type, or is an int literal that the type can hold. */
  static boolean accepts(Class<?> type, @Nullable Object value) {
    return value == null ? !type.isPrimitive() : box(type).isInstance(convert(type, value));
  }

  /** Returns an Integer in the box of a whole type that can hold it, and all else as it is. */
  static @Nullable Object convert(Class<?> type, @Nullable Object value) {
    if (value instanceof Integer number && isWhole(type)) {
      Object boxed = cast(type, number);
      int kept = boxed instanceof Character c ? c : ((Number) boxed).intValue();
      return kept == number ? boxed : value;
    }
    return value;
  }

  static Object cast(Class<?> whole, int value) {
    return switch (unbox(whole).getName()) {
      case "byte" -> Byte.valueOf((byte) value);
      case "short" -> Short.valueOf((short) value);
      case "char" -> Character.valueOf((char) value);
      case "long" -> Long.valueOf(value);
      default -> Integer.valueOf(value);
    };
  }

  /** Returns the bits of an int that a value of the type fills. */
  static int mask(Class<?> whole) {
    return switch (unbox(whole).getName()) {
      case "byte" -> 0xFF;
      case "short" -> 0xFFFF;
      default -> -1;
    };
  }

  static String describe(@Nullable Object value) {
    return value == null ? "null" : "the " + value.getClass().getSimpleName() + " " + value;
  }
}
