package dev.segcom.emustudio;

import dev.segcom.api.Peripheral;
import dev.segcom.api.SegcomException;
import dev.segcom.bus.bridge.Bridge;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.emustudio.emulib.plugins.cpu.CPUContext;
import net.emustudio.emulib.plugins.device.DeviceContext;
import net.emustudio.emulib.runtime.ContextNotFoundException;
import net.emustudio.emulib.runtime.ContextPool;
import net.emustudio.emulib.runtime.InvalidContextException;
import org.jspecify.annotations.Nullable;

/**
 * The LCD's place among the CPU's ports. The CPU's context type is not published, so it is reached
 * by name; what it then calls for each IN and OUT is made by the bridge.
 */
final class CpuPorts {
  private static final String CONTEXT = "net.emustudio.plugins.cpu.intel8080.api.Context8080";
  private static final String NAME = "segcom LCD";

  private final CPUContext cpu;
  private final Method attachDevice;
  private final Method detachDevice;
  private final boolean portComesFirst;
  private final List<Integer> claimed = new ArrayList<>();
  private @Nullable Place place;

  private record Place(Peripheral chip, int commandPort, int dataPort) {}

  CpuPorts(Class<?> contextType, CPUContext cpu) {
    this.cpu = cpu;
    attachDevice = method(contextType, "attachDevice", 2);
    detachDevice = method(contextType, "detachDevice", 1);
    // 0.41 has attachDevice(DeviceContext<Byte>, int); later ones (int, CpuPortDevice).
    portComesFirst = attachDevice.getParameterTypes()[0] == int.class;
  }

  /** Finds the CPU that the computer's schema connects the plug-in to. */
  static CpuPorts find(ContextPool pool, long pluginId) {
    try {
      Class<? extends CPUContext> type = Class.forName(CONTEXT).asSubclass(CPUContext.class);
      return new CpuPorts(type, pool.getCPUContext(pluginId, type));
    } catch (ClassNotFoundException | ContextNotFoundException | InvalidContextException e) {
      throw new SegcomException("connect it to a Z80 or 8080 CPU in the computer's schema", e);
    }
  }

  /** Puts a chip on two ports in place of the last one, which stays if that fails. */
  void attach(Peripheral chip, int commandPort, int dataPort) {
    if (commandPort == dataPort) {
      throw new SegcomException("commandPort and dataPort are both " + hex(dataPort));
    }
    Place next = new Place(chip, commandPort, dataPort);
    Place before = place;
    // Even a moment off the ports would lose cycles of a running program.
    if (!next.equals(before)) {
      detach();
      try {
        take(next);
      } catch (SegcomException e) {
        detach();
        if (before != null) {
          take(before);
        }
        throw e;
      }
    }
  }

  void detach() {
    claimed.forEach(port -> call(detachDevice, port));
    claimed.clear();
    place = null;
  }

  private void take(Place next) {
    claim(next.commandPort(), device(next.chip(), 0));
    claim(next.dataPort(), device(next.chip(), 1));
    place = next;
  }

  private Object device(Peripheral chip, int a0) {
    Class<?> type = attachDevice.getParameterTypes()[portComesFirst ? 1 : 0];
    Bridge<?> bridge = Bridge.to(type).constant("toString", NAME);
    if (type == DeviceContext.class) {
      bridge.dataType(Byte.class).constant("getDataType", Byte.class);
      return bridge.read("readData", a0).write("writeData", a0).build(chip);
    }
    return bridge.read("read", a0).write("write", a0).constant("getName", NAME).build(chip);
  }

  private void claim(int port, Object device) {
    Object granted =
        portComesFirst ? call(attachDevice, port, device) : call(attachDevice, device, port);
    if (Boolean.FALSE.equals(granted)) {
      throw new SegcomException(
          "port " + hex(port) + " is taken by another device; change commandPort and dataPort");
    }
    claimed.add(port);
  }

  private Object call(Method method, Object... arguments) {
    try {
      return method.invoke(cpu, arguments);
    } catch (ReflectiveOperationException e) {
      throw new SegcomException("the CPU's " + method.getName() + " failed: " + e.getCause(), e);
    }
  }

  private static Method method(Class<?> type, String name, int parameters) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
        .findFirst()
        .orElseThrow(() -> new SegcomException("this emuStudio's CPU has no " + name + " method"));
  }

  private static String hex(int port) {
    return String.format(Locale.ROOT, "%02Xh", port);
  }
}
