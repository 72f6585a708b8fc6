package org.roug.usim;

/** Stands in for usim's unpublished class of this name: the members that a device meets. */
public abstract class MemorySegment {
  final int first;
  final int limit;

  public MemorySegment(int first, int limit) {
    this.first = first;
    this.limit = limit;
  }

  protected abstract int load(int address);

  protected abstract void store(int address, int data);

  protected void burn(int address, int data) {
    store(address, data);
  }
}
