package dev.segcom.bench;

import dev.segcom.api.Lcd;
import dev.segcom.api.Peripheral;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A frame of data writes with its addressing, to one chip or to one of each family in turn. */
@State(Scope.Thread)
public class WriteBenchmark {
  @Param({"1", "5"})
  public int families;

  private final byte[] picture = Traffic.picture(1);

  /** The least that a display could do. */
  static final class Bare implements Peripheral {
    private final byte[] ram = new byte[16 * 256];
    private int page;
    private int column;

    @Override
    public void write(int a0, int data) {
      if (a0 != 0) {
        ram[page * 256 + column++] = (byte) data;
      } else if (data >= 0xB0) {
        page = data & 0x0F;
      } else if (data >= 0x10) {
        column = (column & 0x0F) | (data & 0x0F) << 4;
      } else {
        column = (column & 0xF0) | data;
      }
    }

    @Override
    public int read(int a0) {
      return ram[page * 256 + column++];
    }

    @Override
    public void reset() {
      column = 0;
    }
  }

  @State(Scope.Thread)
  public static class Bares {
    Peripheral[] chips;

    @Setup
    public void make(WriteBenchmark run) {
      chips = Stream.generate(Bare::new).limit(run.families).toArray(Peripheral[]::new);
    }
  }

  @State(Scope.Thread)
  public static class Chips {
    Peripheral[] chips;

    @Setup
    public void make(WriteBenchmark run) {
      chips = build(run, builder -> builder);
    }
  }

  @State(Scope.Thread)
  public static class CheckedChips {
    Peripheral[] chips;

    @Setup
    public void make(WriteBenchmark run) {
      chips = build(run, Lcd.Builder::checks);
    }
  }

  @State(Scope.Thread)
  public static class TimedChips {
    Peripheral[] chips;
    long nanos;

    /** The clock moves on each time that it is asked, so the timing check has work to do. */
    @Setup
    public void make(WriteBenchmark run) {
      chips = build(run, builder -> builder.clock(() -> nanos += 2000).checks());
    }
  }

  private static Peripheral[] build(WriteBenchmark run, UnaryOperator<Lcd.Builder> extras) {
    return Traffic.parts(run.families).stream()
        .map(part -> Traffic.switchOn(extras.apply(Traffic.glass(part)).build()).chip())
        .toArray(Peripheral[]::new);
  }

  @Benchmark
  public Object baseline(Bares state) {
    return send(state.chips);
  }

  @Benchmark
  public Object detached(Chips state) {
    return send(state.chips);
  }

  @Benchmark
  public Object checked(CheckedChips state) {
    return send(state.chips);
  }

  @Benchmark
  public Object timed(TimedChips state) {
    return send(state.chips);
  }

  private Object send(Peripheral[] chips) {
    for (Peripheral chip : chips) {
      Traffic.frame(chip, picture);
    }
    return chips;
  }
}
