package dev.segcom.emustudio;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.emustudio.emulib.plugins.device.DeviceContext;
import net.emustudio.emulib.runtime.ApplicationApi;
import net.emustudio.emulib.runtime.ContextNotFoundException;
import net.emustudio.emulib.runtime.ContextPool;
import net.emustudio.emulib.runtime.settings.PluginSettings;
import net.emustudio.plugins.cpu.intel8080.api.Context8080;

/** Stands in for the application and its CPU, behind emulib's real interfaces. */
final class Studio implements Context8080 {
  final Map<Integer, DeviceContext<Byte>> ports = new HashMap<>();
  final Map<String, Object> settings = new HashMap<>();
  boolean connected = true;

  ApplicationApi application() {
    ContextPool pool =
        proxy(
            ContextPool.class,
            (self, method, args) -> {
              if (!connected) {
                throw new ContextNotFoundException("no permission");
              }
              return this;
            });
    return proxy(ApplicationApi.class, (self, method, args) -> pool);
  }

  /** Like emuStudio's, it hands out whatever type the file has. */
  PluginSettings table() {
    return proxy(
        PluginSettings.class,
        (self, method, args) ->
            switch (method.getName()) {
              case "setString" -> settings.put((String) args[0], args[1]);
              case "getBoolean" -> settings.getOrDefault(args[0], args[1]);
              default -> Optional.ofNullable(settings.get(args[0]));
            });
  }

  void out(int port, int... bytes) {
    for (int data : bytes) {
      ports.get(port).writeData((byte) data);
    }
  }

  int in(int port) {
    return ports.get(port).readData() & 0xFF;
  }

  @Override
  public boolean attachDevice(DeviceContext<Byte> device, int port) {
    return ports.putIfAbsent(port, device) == null;
  }

  @Override
  public void detachDevice(int port) {
    ports.remove(port);
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
