package dev.segcom.bench;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.Z80.Z80Core;
import dev.segcom.mc6809.Mc6809;
import dev.segcom.mc6809.Mc6809Bus;
import java.util.Arrays;
import java.util.HexFormat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The same number of instructions of a like loop, on the 6809 core and on Z80Processor. */
@State(Scope.Thread)
public class Mc6809Benchmark {
  private static final int INSTRUCTIONS = 100_000;

  // Both copy 256 bytes, adding and rotating each in a subroutine, and start again.
  private static final String MC6809_LOOP =
      "10CE7000" // LDS #$7000
          + "8E1000" // LDX #$1000
          + "108E2000" // LDY #$2000
          + "5F" // CLRB
          + "A680" // next: LDA ,X+
          + "BD0018" // JSR mix
          + "A7A0" // STA ,Y+
          + "5A" // DECB
          + "26F6" // BNE next
          + "20E8" // BRA 0
          + "8B35" // mix: ADDA #$35
          + "49" // ROLA
          + "39"; // RTS
  private static final String Z80_LOOP =
      "310070" // LD SP,7000h
          + "210010" // LD HL,1000h
          + "110020" // LD DE,2000h
          + "0600" // LD B,0
          + "7E23" // next: LD A,(HL) and INC HL
          + "CD1700" // CALL mix
          + "1213" // LD (DE),A and INC DE
          + "05" // DEC B
          + "20F6" // JR NZ,next
          + "18E9" // JR 0
          + "C635" // mix: ADD A,35h
          + "17" // RLA
          + "C9"; // RET

  private final Z80Core z80 =
      new Z80Core(new Z80Memory(HexFormat.of().parseHex(Z80_LOOP)), new IBaseDevice() {});
  private final Mc6809 mc6809 = new Mc6809(new Memory());

  /** What the 6809 takes for its instructions. */
  private final long cycles;

  public Mc6809Benchmark() {
    cycles = coreStepped();
    if (mc6809.fault().isPresent()) {
      throw new IllegalStateException(mc6809.fault().get());
    }
  }

  @Benchmark
  public long baseline() {
    z80.reset();
    for (int i = 0; i < INSTRUCTIONS; i++) {
      z80.executeOneInstruction();
    }
    return z80.getTStates();
  }

  @Benchmark
  public long core() {
    mc6809.reset();
    mc6809.runUntil(mc6809.cycles() + cycles);
    return mc6809.cycles();
  }

  private long coreStepped() {
    mc6809.reset();
    for (int i = 0; i < INSTRUCTIONS; i++) {
      mc6809.step();
    }
    return mc6809.cycles();
  }

  private static final class Memory implements Mc6809Bus {
    private final byte[] bytes = Arrays.copyOf(HexFormat.of().parseHex(MC6809_LOOP), 0x10000);

    @Override
    public int read(int address) {
      return bytes[address];
    }

    @Override
    public void write(int address, int data) {
      bytes[address] = (byte) data;
    }
  }
}
