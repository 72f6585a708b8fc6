package dev.segcom.mc6809;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** A 6809 on 64 KB of RAM that lists its accesses outside the program, as "cycle R|W address". */
final class Rig implements Mc6809Bus {
  static final int ORIGIN = 0xC000;

  final byte[] ram = new byte[0x10000];
  final List<String> accesses = new ArrayList<>();
  final List<Integer> acknowledged = new ArrayList<>();
  final Mc6809Adapter adapter = new Mc6809Adapter(this);
  final Mc6809 cpu = new Mc6809(adapter);

  Rig(String program) {
    store(ORIGIN, program);
    // SWI3, SWI2, FIRQ, IRQ, SWI, NMI and reset.
    store(0xFFF2, "D200 D400 D600 D800 DA00 DC00 C000");
    cpu.reset();
    accesses.clear();
  }

  void store(int address, String hex) {
    int at = address;
    for (byte value : HexFormat.of().parseHex(hex.replace(" ", ""))) {
      ram[at++ & 0xFFFF] = value;
    }
  }

  String bytes(int address, int count) {
    return HexFormat.of().withUpperCase().formatHex(ram, address, address + count);
  }

  /** Returns the cycles that some steps take. */
  long step(int steps) {
    long before = cpu.cycles();
    for (int i = 0; i < steps; i++) {
      cpu.step();
    }
    return cpu.cycles() - before;
  }

  @Override
  public int read(int address) {
    record('R', address);
    return ram[address];
  }

  @Override
  public void write(int address, int data) {
    record('W', address);
    ram[address] = (byte) data;
  }

  @Override
  public void acknowledge(int vector) {
    acknowledged.add(vector);
  }

  private void record(char kind, int address) {
    if (kind == 'W' || address >> 8 != ORIGIN >> 8) {
      accesses.add(String.format(Locale.ROOT, "%d %c %04X", cpu.cycles(), kind, address));
    }
  }
}
