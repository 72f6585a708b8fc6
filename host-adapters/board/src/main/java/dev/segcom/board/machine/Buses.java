package dev.segcom.board.machine;

import com.codingrodent.microprocessor.IMemory;
import dev.segcom.api.Peripheral;
import dev.segcom.board.checks.Landing;
import dev.segcom.board.config.Address;
import dev.segcom.board.config.Region;
import dev.segcom.bus.Space;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The memory and the ports of a machine, behind its LCD. A Z80 takes it as its memory, since an
 * object in between would slow every instruction.
 */
final class Buses implements IMemory {
  private static final int PAGE = 0x100;
  private static final short CLAIMED = Short.MIN_VALUE;
  private static final Claim[] NONE = {};

  private final Region[] regions;

  /** The byte at each address, with {@link #CLAIMED} set where a device lies over it. */
  private final short[] memory = new short[Address.MAX + 1];

  /** Where a write is a store and no more: RAM with no mirror or device, that nobody watches. */
  private final boolean[] plain = new boolean[Address.MAX + 1];

  // The devices that an access must look at, by the high byte of an address or the low of a port.
  private final Claim[][] inMemory = new Claim[PAGE][];
  private final Claim[][] atPorts = new Claim[PAGE][];

  private Watcher watcher = (space, address, data, landing) -> {};
  private boolean ramIsWatched = true;
  private @Nullable Filter filter;

  /** Hears of the writes that are not plain stores. */
  interface Watcher {
    void wrote(Space space, int address, int data, Landing landing);
  }

  /** Sees every read that the LCD does not answer, and returns what the CPU is to get. */
  interface Filter {
    int read(Space space, int address, int data);
  }

  /** The addresses whose lines in a mask lie from first to last. */
  private record Claim(int mask, int first, int last, IntUnaryOperator reader, Writer writer) {
    boolean has(int address) {
      return (address & mask) >= first && (address & mask) <= last;
    }
  }

  Buses(List<Region> regions) {
    this.regions = regions.toArray(new Region[0]);
    Arrays.fill(inMemory, NONE);
    Arrays.fill(atPorts, NONE);
    Arrays.fill(memory, (short) 0xFF);
    for (Region region : regions) {
      if (region.ram()) {
        Arrays.fill(memory, region.start(), region.end() + 1, (short) 0);
      }
      if (region.noise()) {
        // The seed is fixed, so that runs repeat.
        Random noise = new Random(region.start());
        for (int i = 0; i < region.size(); i++) {
          store(region, region.start() + i, noise.nextInt(0x100));
        }
      }
    }
  }

  /** Makes buses with the same bytes in memory and no devices, whose reads pass a filter. */
  Buses copy(Filter reads) {
    Buses copy = new Buses(List.of(regions));
    copy.filter = reads;
    for (int address = 0; address < memory.length; address++) {
      copy.memory[address] = (short) (memory[address] | CLAIMED);
    }
    return copy;
  }

  @Nullable Region region(int address) {
    for (Region region : regions) {
      if (region.contains(address)) {
        return region;
      }
    }
    return null;
  }

  /** Sets a byte of ROM or RAM, in all its mirrors. */
  void store(Region region, int address, int data) {
    for (int at = region.fold(address); at <= region.end(); at += region.size()) {
      memory[at] = (short) ((memory[at] & CLAIMED) | data);
    }
  }

  void add(Address address, IntSupplier reader, IntConsumer writer) {
    int match = address.match();
    Claim claim =
        new Claim(
            address.mask(),
            match,
            match,
            offset -> reader.getAsInt(),
            (offset, data) -> writer.accept(data));
    for (int i = 0; i < PAGE; i++) {
      if (address.matches(
          address.space() == Space.MEMORY ? i * PAGE + match % PAGE : match - match % PAGE + i)) {
        enter(address.space(), i, claim);
      }
    }
  }

  /** Claims a run of addresses. Ports up to FFh are decoded on the low eight lines alone. */
  void add(Space space, int first, int last, IntUnaryOperator reader, Writer writer) {
    boolean ports = space == Space.PORTS;
    Claim claim =
        new Claim(ports && last < PAGE ? PAGE - 1 : Address.MAX, first, last, reader, writer);
    for (int i = 0; i < PAGE; i++) {
      if (ports
          ? ((i - first) & (PAGE - 1)) <= last - first
          : i >= first / PAGE && i <= last / PAGE) {
        enter(space, i, claim);
      }
    }
  }

  private void enter(Space space, int index, Claim claim) {
    Claim[][] table = space == Space.MEMORY ? inMemory : atPorts;
    table[index] = Arrays.copyOf(table[index], table[index].length + 1);
    table[index][table[index].length - 1] = claim;
    for (int address = index * PAGE;
        space == Space.MEMORY && address < (index + 1) * PAGE;
        address++) {
      if (claim.has(address)) {
        memory[address] |= CLAIMED;
      }
    }
  }

  void addOutput(Address address, IntConsumer writer) {
    add(address, () -> 0xFF, writer);
  }

  /** Takes away the memory under something that the LCD's own decoder serves. */
  void hide(Address address) {
    if (address.space() == Space.MEMORY) {
      addOutput(address, data -> {});
    }
  }

  /** The watcher hears of stores in RAM too, until {@link #stopWatchingRam}. */
  void watch(Watcher listener) {
    watcher = listener;
  }

  /** Lets RAM run at full speed. Every device must have been added. */
  void stopWatchingRam() {
    if (!ramIsWatched) {
      return;
    }
    ramIsWatched = false;
    for (Region region : regions) {
      if (region.ram() && region.start() + region.size() > region.end()) {
        for (int address = region.start(); address <= region.end(); address++) {
          plain[address] = memory[address] >= 0;
        }
      }
    }
  }

  /** Reads memory with no side effect. */
  int peek(int address) {
    return memory[address & Address.MAX] & 0xFF;
  }

  // The JIT copies these two into a core's one large method, so they are kept short.

  int read(int address) {
    int data = memory[address];
    return data >= 0 ? data : readSlowly(address);
  }

  void write(int address, int data) {
    if (plain[address]) {
      memory[address] = (short) (data & 0xFF);
    } else {
      writeSlowly(address, data & 0xFF);
    }
  }

  @Override
  public int readByte(int address) {
    return read(address & Address.MAX);
  }

  @Override
  public int readWord(int address) {
    return readByte(address) | readByte(address + 1) << 8;
  }

  @Override
  public void writeByte(int address, int data) {
    write(address & Address.MAX, data);
  }

  @Override
  public void writeWord(int address, int data) {
    writeByte(address, data);
    writeByte(address + 1, data >> 8);
  }

  private int readSlowly(int address) {
    int data = readDevices(inMemory[address >> 8], address);
    return filtered(Space.MEMORY, address, data >= 0 ? data : peek(address));
  }

  private int filtered(Space space, int address, int data) {
    return filter == null ? data : filter.read(space, address, data);
  }

  private void writeSlowly(int address, int data) {
    Landing landing = Landing.DEVICE;
    if (!writeDevices(inMemory[address >> 8], address, data)) {
      Region region = region(address);
      landing = region == null ? Landing.NOWHERE : region.ram() ? Landing.RAM : Landing.ROM;
      if (region != null && region.ram()) {
        store(region, address, data);
      }
    }
    if (ramIsWatched || landing != Landing.RAM) {
      watcher.wrote(Space.MEMORY, address, data, landing);
    }
  }

  int in(int port) {
    return filtered(Space.PORTS, port, readDevices(atPorts[port & 0xFF], port) & 0xFF);
  }

  void out(int port, int data) {
    boolean taken = writeDevices(atPorts[port & 0xFF], port, data & 0xFF);
    watcher.wrote(Space.PORTS, port, data & 0xFF, taken ? Landing.DEVICE : Landing.NOWHERE);
  }

  /** Where several answer, a low bit wins, as in a key matrix. */
  private static int readDevices(Claim[] claims, int address) {
    int bus = Peripheral.FLOATING;
    for (Claim claim : claims) {
      if (claim.has(address)) {
        int data = claim.reader.applyAsInt((address & claim.mask) - claim.first);
        bus &= data == Peripheral.FLOATING ? data : data & 0xFF;
      }
    }
    return bus;
  }

  private static boolean writeDevices(Claim[] claims, int address, int data) {
    boolean taken = false;
    for (Claim claim : claims) {
      if (claim.has(address)) {
        claim.writer.write((address & claim.mask) - claim.first, data);
        taken = true;
      }
    }
    return taken;
  }
}
