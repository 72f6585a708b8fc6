package dev.segcom.bus.bridge;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segcom.api.SegcomException;
import dev.segcom.bus.bridge.BridgeTest.Channel;
import dev.segcom.bus.bridge.BridgeTest.Ports;
import dev.segcom.bus.bridge.BridgeTest.Segment;
import java.lang.constant.ConstantDesc;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;

class MisfitTest {
  public interface Odd {
    String text(int address);

    int timed(int address, long cycle);

    boolean put(int address, int data);

    void send(String address, int data);

    byte small();
  }

  public abstract static class Guarded {
    protected Guarded(int size) {
      if (size < 0) {
        throw new IllegalArgumentException("negative size");
      }
    }

    public final int fixed(int address) {
      return address;
    }

    int internal(int address) {
      return address;
    }
  }

  interface Hidden {}

  @Test
  void everyUnboundMethodIsListed() {
    refusal(Bridge.to(Ports.class).read("in").write("out").ignore("tick"))
        .hasMessage(
            """
            cannot bridge to dev.segcom.bus.bridge.BridgeTest$Ports:
              String name() is abstract and not bound; use read or constant
              void powerOn(boolean) is abstract and not bound; use write, reset or ignore""");
  }

  @Test
  void aMisspeltNameIsShownBesideTheRealOnes() {
    refusal(Bridge.to(Foreign.class).read("inn")).hasMessageContaining("no method inn; it has in");
  }

  @Test
  void eachSignatureSaysWhyItDoesNotFit() {
    refusal(
            Bridge.to(Odd.class)
                .read("text")
                .read("timed")
                .write("put")
                .write("send")
                .constant("small", 300))
        .hasMessageContainingAll(
            "String text(int) does not fit: a read returns a whole number, not String",
            "int timed(int, long) does not fit: a read takes (address) or ()",
            "boolean put(int, int) does not fit: a write has no boolean to return",
            "void send(String, int) does not fit: its String parameter is not a whole number",
            "byte small() does not fit: it cannot return the Integer 300");
    refusal(Bridge.to(Ports.class).ignore("name").constant("tick", 1).reset("in"))
        .hasMessageContainingAll("use constant()", "use ignore()", "a reset has no byte");
  }

  @Test
  void aChipSelectHasOneShape() {
    refusal(Bridge.to(Odd.class).selects("put", 2).selects("text", 2))
        .hasMessageContainingAll(
            "put(int, int) does not fit: a chip select takes (address) and returns boolean",
            "text(int) does not fit: a chip select");
    refusal(Bridge.to(BridgeTest.Claiming.class)).hasMessageContaining("use selects or constant");
  }

  @Test
  void aMissingAddressOrDataTypeNamesItsRemedy() {
    refusal(Bridge.to(Channel.class).read("take", 0).write("give"))
        .hasMessageContainingAll("dataType(Byte.class)", "write(\"give\", a0)");
  }

  @Test
  void theConstructorsAreListed() {
    refusal(Bridge.to(Segment.class).superArguments("x"))
        .hasMessageContaining(
            "no public or protected constructor takes superArguments(the String x);"
                + " it has (int, String), (long, String)");
    refusal(Bridge.to(Guarded.class).superArguments(-1)).hasMessageContaining("negative size");
  }

  @Test
  void whatJavaWouldNotLetASubclassDoIsRefused() {
    refusal(Bridge.to(String.class)).hasMessageEndingWith("it is final");
    refusal(Bridge.to(ConstantDesc.class)).hasMessageEndingWith("it is sealed");
    refusal(Bridge.to(Hidden.class)).hasMessageEndingWith("it is not public");
    refusal(Bridge.to(Guarded.class).superArguments(1).read("fixed").read("internal"))
        .hasMessageContainingAll("fixed(int) does not fit: it is final", "only its own package");
  }

  @Test
  void badArgumentsAreRefusedAtOnce() {
    Bridge<Foreign> bridge = Bridge.to(Foreign.class).read("in");
    assertThatThrownBy(() -> bridge.ignore("in")).hasMessageEndingWith("in is bound twice");
    assertThatThrownBy(() -> bridge.read("x", 2)).hasMessageEndingWith("not 2");
    assertThatThrownBy(() -> bridge.address(0, 32)).hasMessageContaining("line 32");
    assertThatThrownBy(() -> bridge.selects("x", 0)).hasMessageEndingWith("not 0");
    assertThatThrownBy(() -> bridge.dataType(Float.class)).hasMessageContaining("Float");
  }

  private static AbstractThrowableAssert<?, ?> refusal(Bridge<?> bridge) {
    return assertThatThrownBy(() -> bridge.build(new BridgeTest.Probe()))
        .isInstanceOf(SegcomException.class);
  }
}
