package dev.segcom.bus.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Peripheral;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BridgeTest {
  private final Probe chip = new Probe();

  public interface Ports {
    byte in(int port);

    void out(int port, byte data);

    String name();

    void powerOn(boolean cold);

    void tick();

    default int waitStates() {
      return 3;
    }
  }

  public interface Wide {
    long get(long address);

    void set(long address, long data);

    short peek(short address);

    void poke(Short address, Character data);

    Integer boxed(char address);
  }

  public interface Claiming {
    boolean accepts(int address);

    boolean accepts(short address);

    boolean hasPort(Byte port);
  }

  public interface Channel<T> {
    T take();

    void give(T data);
  }

  public interface Relay<U> extends Channel<U> {}

  public interface ShortChannel extends Relay<Short> {}

  public interface Redeclared extends Channel<Byte> {
    @Override
    Byte take();

    @Override
    String toString();
  }

  public abstract static class Segment implements Runnable {
    final String made;

    protected Segment(int start, String label) {
      made = "int " + start + " " + label + " " + size();
    }

    protected Segment(long start, String label) {
      made = "long " + start + " " + label;
    }

    protected abstract long size();

    protected abstract int load(int address);

    protected abstract void store(int address, int data);

    public void store(String text) {
      text.chars().forEach(c -> store(1, c));
    }
  }

  @Test
  void anInterfaceReachesTheChip() {
    Ports ports = ports().build(chip);
    ports.out(0x10, (byte) 0xAF);
    ports.out(0x7F11, (byte) 1);
    ports.tick();
    ports.powerOn(true);
    assertThat(ports.in(0x11)).isEqualTo((byte) 0xC3);
    assertThat(chip.cycles).containsExactly("w 0 175", "w 1 1", "reset", "r 1");
    assertThat(ports.name()).isEqualTo("LCD");
    assertThat(ports.waitStates()).isEqualTo(3);
  }

  @Test
  void aDefaultMethodCanBeReplaced() {
    assertThat(ports().constant("waitStates", 0).build(chip).waitStates()).isZero();
  }

  @Test
  void a0IsALineOfTheOffsetFromTheBase() {
    Ports ports = ports().address(0x7001, 11).build(chip);
    List.of(0x7001, 0x7800, 0x7801, 0x8001).forEach(ports::in);
    assertThat(chip.cycles).containsExactly("r 0", "r 0", "r 1", "r 0");
  }

  @Test
  void everyWholeTypeCarriesAnUnsignedByte() {
    Wide wide =
        Bridge.to(Wide.class)
            .read("get")
            .write("set")
            .read("peek")
            .write("poke")
            .read("boxed")
            .build(chip);
    wide.set(0x1_0000_0001L, 0x1_0000_01F0L);
    wide.poke((short) 0x8000, (char) 0x80);
    assertThat(wide.get(1)).isEqualTo(0xC3);
    assertThat(wide.peek((short) -2)).isEqualTo((short) 0xC3);
    assertThat(chip.cycles).containsExactly("w 1 240", "w 0 128", "r 1", "r 0");
    assertThat(wide.boxed('a')).isEqualTo(0xC3).isSameAs(wide.boxed('a'));
  }

  @Test
  void aChipSelectCoversItsUnsignedRangeAndMakesNoCycle() {
    Bridge<Claiming> bridge = Bridge.to(Claiming.class).selects("accepts", 4).selects("hasPort", 2);
    Claiming memory = bridge.address(0x7FFE, 0).build(chip);
    Claiming ports = bridge.address(0xFE, 0).build(chip);
    assertThat(IntStream.range(-2, 0x20000).filter(memory::accepts))
        .containsExactly(0x7FFE, 0x7FFF, 0x8000, 0x8001);
    assertThat(IntStream.range(0, 0x10000).filter(address -> memory.accepts((short) address)))
        .containsExactly(0x7FFE, 0x7FFF, 0x8000, 0x8001);
    assertThat(IntStream.range(0, 0x100).filter(port -> ports.hasPort((byte) port)))
        .containsExactly(0xFE, 0xFF);
    assertThat(chip.cycles).isEmpty();
  }

  @Test
  void aFloatingBusReadsAsPullUps() {
    chip.answer = Peripheral.FLOATING;
    IntUnaryOperator read = Bridge.to(IntUnaryOperator.class).read("applyAsInt").build(chip);
    assertThat(read.applyAsInt(0)).isEqualTo(0xFF);
  }

  @Test
  @SuppressWarnings("unchecked")
  void anOpenTypeVariableTakesTheDataType() {
    Channel<Byte> channel =
        Bridge.to(Channel.class).dataType(Byte.class).read("take", 0).write("give", 1).build(chip);
    channel.give((byte) -2);
    assertThat(channel.take()).isEqualTo((byte) 0xC3);
    assertThat(chip.cycles).containsExactly("w 1 254", "r 0");
  }

  @Test
  void aTypeVariableIsFollowedThroughTheSupertypes() {
    ShortChannel channel =
        Bridge.to(ShortChannel.class).read("take", 1).write("give", 1).build(chip);
    assertThat(channel.take()).isEqualTo((short) 0xC3);
  }

  @Test
  void aRedeclaredMethodWorksUnderBothDescriptors() {
    Redeclared narrow = Bridge.to(Redeclared.class).read("take", 1).write("give", 1).build(chip);
    Channel<Byte> wide = narrow;
    assertThat(narrow.take()).isEqualTo(wide.take()).isEqualTo((byte) 0xC3);
  }

  @Test
  void anAbstractClassGetsItsArgumentsAndKeepsItsOwnMethods() {
    Segment segment = segment().superArguments(0x8000, "lcd").build(chip);
    segment.store("A");
    assertThat(segment.load(0x8000)).isEqualTo(0xC3);
    assertThat(chip.cycles).containsExactly("w 1 65", "r 0");
    assertThat(segment.made).isEqualTo("int 32768 lcd 2");
    assertThat(segment().superArguments(5L, null).build(chip).made).isEqualTo("long 5 null");
  }

  @Test
  void onlyTheGeneratedMethodStandsBetweenTheHostAndTheChip() {
    Ports ports = ports().build(chip);
    ports.in(0);
    assertThat(chip.callers)
        .startsWith(Probe.class.getName(), ports.getClass().getName(), BridgeTest.class.getName());
  }

  @Test
  void theHostsLoaderNeedNotSeeSegcom() throws Exception {
    URL[] tests = {BridgeTest.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader host = new URLClassLoader(tests, null)) {
      Class<?> type = host.loadClass(Foreign.class.getName());
      Object device = Bridge.to(type).read("in").build(chip);
      assertThat(type.getMethod("in", int.class).invoke(device, 1)).isEqualTo(0xC3);
    }
  }

  private static Bridge<Ports> ports() {
    return Bridge.to(Ports.class)
        .read("in")
        .write("out")
        .constant("name", "LCD")
        .reset("powerOn")
        .ignore("tick");
  }

  private static Bridge<Segment> segment() {
    return Bridge.to(Segment.class).read("load").write("store").constant("size", 2).ignore("run");
  }

  static final class Probe implements Peripheral {
    final List<String> cycles = new ArrayList<>();
    List<String> callers = List.of();
    int answer = 0xC3;

    @Override
    public void write(int a0, int data) {
      cycles.add("w " + a0 + " " + data);
    }

    @Override
    public int read(int a0) {
      cycles.add("r " + a0);
      callers =
          StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
              .walk(frames -> frames.map(StackWalker.StackFrame::getClassName).toList());
      return answer;
    }

    @Override
    public void reset() {
      cycles.add("reset");
    }
  }
}
