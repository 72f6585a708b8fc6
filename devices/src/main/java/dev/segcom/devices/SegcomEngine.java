package dev.segcom.devices;

import dev.segcom.api.Catalog;
import dev.segcom.api.spi.Engine;
import dev.segcom.devices.catalog.PartCatalog;
import java.util.ServiceLoader;

/** The service that {@link Catalog#load} finds. Hosts have no use for it. */
public final class SegcomEngine implements Engine {
  /** For {@link ServiceLoader}. */
  public SegcomEngine() {}

  @Override
  public Catalog catalog(ClassLoader loader) {
    return PartCatalog.of(loader);
  }
}
