package dev.segcom.usim;

import dev.segcom.api.Peripheral;
import dev.segcom.api.SegcomException;
import dev.segcom.bus.bridge.Bridge;
import java.util.Locale;

/** Puts peripherals on usim's bus, each as a {@code MemorySegment} that the bridge makes. */
final class Segments {
  static final int TOP = 0xFFFF;

  private final Class<?> segmentType;
  private final Object bus;

  Segments(Class<?> segmentType, Object bus) {
    this.segmentType = segmentType;
    this.bus = bus;
  }

  /** Inserts a segment over whatever is on the bus so far. */
  void insert(Peripheral device, int start, int size, int a0Line) {
    if (start < 0 || start > TOP + 1 - size) {
      throw new SegcomException(
          String.format(Locale.ROOT, "%d addresses from $%04X do not fit in 64 KB", size, start));
    }
    Object segment =
        Bridge.to(segmentType)
            .superArguments(start, start + size)
            .address(start, a0Line)
            .read("load")
            .write("store")
            // A ROM image that is loaded across these addresses is not bus traffic.
            .ignore("burn")
            .build(device);
    try {
      bus.getClass().getMethod("insertMemorySegment", segmentType).invoke(bus, segment);
    } catch (ReflectiveOperationException e) {
      throw new SegcomException("this usim's bus does not take a segment: " + e, e);
    }
  }
}
