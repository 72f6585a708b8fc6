package dev.segcom.bus.bridge;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;

/**
 * A method of the host's type.
 *
 * @param erased as the JVM sees it
 * @param result its return type with the type variables filled in
 * @param parameters the same for its parameters
 */
record HostMethod(Method erased, Class<?> result, List<Class<?>> parameters) {
  String name() {
    return erased.getName();
  }

  boolean isAbstract() {
    return Modifier.isAbstract(erased.getModifiers());
  }

  @Override
  public String toString() {
    return result.getSimpleName() + " " + name() + list(parameters);
  }

  static String list(List<Class<?>> types) {
    return types.stream().map(Class::getSimpleName).collect(joining(", ", "(", ")"));
  }
}
