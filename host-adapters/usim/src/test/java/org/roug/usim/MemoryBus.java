package org.roug.usim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Stands in for usim's unpublished bus: the segment inserted last is asked first. */
public final class MemoryBus {
  private final Deque<MemorySegment> segments = new ArrayDeque<>();

  public void insertMemorySegment(MemorySegment segment) {
    segments.push(segment);
  }

  /** Makes and inserts the LCD as the launcher does. */
  public void install(int address, String args) throws ReflectiveOperationException {
    insertMemorySegment(
        Class.forName("dev.segcom.usim.LcdDevice")
            .asSubclass(MemorySegment.class)
            .getConstructor(int.class, MemoryBus.class, String[].class)
            .newInstance(address, this, args.split("\\s+")));
  }

  /** Returns -1 where no segment is. */
  public int read(int address) {
    return at(address).map(segment -> segment.load(address)).orElse(-1);
  }

  public void write(int address, int... bytes) {
    for (int data : bytes) {
      at(address).ifPresent(segment -> segment.store(address, data));
    }
  }

  public void forceWrite(int address, int data) {
    at(address).ifPresent(segment -> segment.burn(address, data));
  }

  private Optional<MemorySegment> at(int address) {
    return segments.stream().filter(s -> s.first <= address && address < s.limit).findFirst();
  }
}
