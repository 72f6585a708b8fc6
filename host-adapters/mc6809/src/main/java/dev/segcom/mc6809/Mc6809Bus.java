package dev.segcom.mc6809;

/** What a 6809 is wired to. Addresses are 0 to FFFFh, and each call is one cycle of E. */
public interface Mc6809Bus {
  /** Performs a read cycle. Only the low 8 bits of the result count. */
  int read(int address);

  /** Performs a write cycle. */
  void write(int address, int data);

  /**
   * Called as the CPU fetches the vector of an interrupt, which it shows on BA and BS.
   *
   * @param vector its address: FFF6h for FIRQ, FFF8h for IRQ, FFFCh for NMI, or that of an SWI
   */
  default void acknowledge(int vector) {}
}
