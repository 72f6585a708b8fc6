package dev.segcom.emustudio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import net.emustudio.emulib.plugins.annotations.PluginRoot;
import net.emustudio.emulib.plugins.device.Device;
import net.emustudio.emulib.runtime.ApplicationApi;
import net.emustudio.emulib.runtime.settings.PluginSettings;

/** Treats a jar as {@code auto --no-gui} does: loads each class, runs, and just exits. */
final class Automation {
  private Automation() {}

  public static void main(String[] args) throws Exception {
    List<Class<?>> roots = new ArrayList<>();
    try (JarFile jar = new JarFile(args[0])) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          Class<?> type = Class.forName(entry.getName().replace(".class", "").replace('/', '.'));
          if (type.isAnnotationPresent(PluginRoot.class)) {
            roots.add(type);
          }
        }
      }
    }
    Studio studio = new Studio();
    studio.settings.put(PluginSettings.EMUSTUDIO_NO_GUI, true);
    studio.settings.put("pbm", "screen.pbm");
    Device device =
        (Device)
            roots
                .get(0)
                .getDeclaredConstructor(long.class, ApplicationApi.class, PluginSettings.class)
                .newInstance(1, studio.application(), studio.table());
    device.initialize();
    device.reset();
    device.showGUI(null);
    // The power circuits stay off, for the checks to find.
    studio.out(0x10, 0xAF);
    studio.out(0x11, 0x02);
    System.exit(0);
  }
}
