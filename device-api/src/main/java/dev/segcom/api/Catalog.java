package dev.segcom.api;

import dev.segcom.api.spi.Engine;
import java.util.List;
import java.util.ServiceLoader;

/** The parts that {@link ServiceLoader} finds: segcom's own, and those of plug-in jars. */
public interface Catalog {
  /**
   * Finds the parts beside segcom's own classes.
   *
   * @throws SegcomException if segcom-devices is missing or a plug-in does not load
   */
  static Catalog load() {
    return load(Catalog.class.getClassLoader());
  }

  /**
   * Finds the parts that a class loader sees.
   *
   * @throws SegcomException if segcom-devices is missing or a plug-in does not load
   */
  static Catalog load(ClassLoader loader) {
    for (Engine engine : ServiceLoader.load(Engine.class, loader)) {
      return engine.catalog(loader);
    }
    throw new SegcomException("no chips are installed: add segcom-devices to the class path");
  }

  /** Returns every part. */
  List<Part> parts();

  /**
   * Finds a part by its id or an alias, in any letter case.
   *
   * @throws SegcomException if there is none
   */
  Part part(String id);
}
