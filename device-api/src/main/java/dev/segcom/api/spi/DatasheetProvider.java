package dev.segcom.api.spi;

import java.util.List;

/** The service through which a jar adds parts. It needs a public constructor without arguments. */
public interface DatasheetProvider {
  /** Returns the parts that it adds. */
  List<Datasheet> datasheets();
}
