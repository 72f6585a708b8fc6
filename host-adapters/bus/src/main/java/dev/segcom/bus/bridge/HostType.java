package dev.segcom.bus.bridge;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The host's interface or class, as a subclass in another package inherits it. */
final class HostType {
  private final Class<?> type;
  private final Class<?> dataType;
  private final Map<Type, Type> typeArguments = new HashMap<>();

  HostType(Class<?> type, Class<?> dataType) {
    this.type = type;
    this.dataType = dataType;
    collectTypeArguments(type);
  }

  Class<?> type() {
    return type;
  }

  Class<?> superclass() {
    return type.isInterface() ? Object.class : type;
  }

  /** Returns the instance methods that a call can reach, one for each descriptor, by name. */
  List<HostMethod> methods() {
    Map<String, Method> found = new TreeMap<>();
    for (Class<?> c = superclass(); c != null; c = c.getSuperclass()) {
      addMissing(found, c.getDeclaredMethods());
    }
    // A class's method beats an interface's, so these come last.
    addMissing(found, type.getMethods());
    return found.values().stream().map(this::resolve).toList();
  }

  private static void addMissing(Map<String, Method> found, Method[] methods) {
    for (Method method : methods) {
      if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0) {
        String descriptor = org.objectweb.asm.Type.getMethodDescriptor(method);
        found.putIfAbsent(method.getName() + descriptor, method);
      }
    }
  }

  private HostMethod resolve(Method method) {
    List<Class<?>> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameterCount(); i++) {
      parameters.add(resolve(method.getGenericParameterTypes()[i], method.getParameterTypes()[i]));
    }
    return new HostMethod(
        method, resolve(method.getGenericReturnType(), method.getReturnType()), parameters);
  }

  private Class<?> resolve(Type generic, Class<?> erased) {
    Type actual = generic;
    while (typeArguments.containsKey(actual)) {
      actual = typeArguments.get(actual);
    }
    return actual instanceof Class<?> known ? known : erased;
  }

  /** Fills in {@link Bridge#dataType} where a cycle's method leaves its data open. */
  HostMethod withDataType(HostMethod method) {
    List<Class<?>> parameters = new ArrayList<>(method.parameters());
    if (method.result() == void.class && !parameters.isEmpty()) {
      int last = parameters.size() - 1;
      parameters.set(last, narrow(parameters.get(last)));
    }
    return new HostMethod(method.erased(), narrow(method.result()), parameters);
  }

  private Class<?> narrow(Class<?> declared) {
    return declared.isAssignableFrom(dataType) ? dataType : declared;
  }

  private void collectTypeArguments(@Nullable Type supertype) {
    if (supertype instanceof ParameterizedType generic) {
      TypeVariable<?>[] variables = ((Class<?>) generic.getRawType()).getTypeParameters();
      for (int i = 0; i < variables.length; i++) {
        typeArguments.put(variables[i], generic.getActualTypeArguments()[i]);
      }
      collectTypeArguments(generic.getRawType());
    } else if (supertype instanceof Class<?> plain) {
      collectTypeArguments(plain.getGenericSuperclass());
      for (Type implemented : plain.getGenericInterfaces()) {
        collectTypeArguments(implemented);
      }
    }
  }
}
