package dev.segcom.api.spi;

import dev.segcom.api.Catalog;

/**
 * The service through which {@link Catalog} reaches segcom-devices. Plug-ins have no use for it.
 */
public interface Engine {
  /** Returns the parts of every {@link DatasheetProvider} that a class loader sees. */
  Catalog catalog(ClassLoader loader);
}
