package dev.segcom.mc6809;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.mc6809.Mc6809.Register;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Single instructions on which other emulators agree; the file's header gives its format. */
class VectorsTest {
  private static final List<Register> ORDER =
      Stream.of("A B DP CC X Y U S PC".split(" ")).map(Register::valueOf).toList();

  @Test
  void everyVectorGivesItsRegistersWritesAndCycles() throws IOException {
    List<String[]> vectors = vectors();
    assertThat(vectors).hasSize(6052);
    vectors.forEach(VectorsTest::check);
  }

  @Test
  void exactlyTheOpcodesWithoutAVectorStopTheCpu() throws IOException {
    Set<Integer> documented = new HashSet<>(List.of(0x13, 0x3C)); // SYNC and CWAI have none
    for (String[] vector : vectors()) {
      documented.add(hex(vector[1].substring(0, vector[1].matches("1[01].*") ? 4 : 2)));
    }
    Set<Integer> executed = new HashSet<>();
    for (int page : new int[] {0, 0x1000, 0x1100}) {
      for (int opcode = page; opcode < page + 0x100; opcode++) {
        Rig rig = new Rig(HexFormat.of().toHexDigits(opcode).substring(page == 0 ? 6 : 4));
        rig.step(1);
        if (rig.cpu.fault().isEmpty()) {
          executed.add(opcode);
        }
      }
    }
    assertThat(executed).hasSize(268).isEqualTo(documented);
  }

  private static void check(String[] vector) {
    String name = String.join("|", vector);
    int[] before = registers(vector[2]);
    Map<Integer, Integer> memory = bytes(vector[3]);
    memory.putAll(bytes(Integer.toHexString(before[8]) + "=" + vector[1]));
    Map<Integer, Integer> written = new HashMap<>();
    Mc6809 cpu =
        new Mc6809(
            new Mc6809Bus() {
              @Override
              public int read(int address) {
                return written.getOrDefault(address, memory.getOrDefault(address, 0xA5));
              }

              @Override
              public void write(int address, int data) {
                assertThat(written.put(address, data)).as(name).isNull();
              }
            });
    for (int i = 0; i < before.length; i++) {
      cpu.set(ORDER.get(i), before[i]);
    }

    cpu.step();

    cpu.set(Register.CC, cpu.get(Register.CC) & ~hex(vector[6]));
    assertThat(ORDER.stream().mapToInt(cpu::get).toArray())
        .as(name)
        .isEqualTo(registers(vector[4]));
    assertThat(written).as(name).isEqualTo(bytes(vector[5]));
    assertThat(cpu.cycles()).as(name).isEqualTo(Long.parseLong(vector[7]));
  }

  private static List<String[]> vectors() throws IOException {
    try (InputStream in = VectorsTest.class.getResourceAsStream("mc6809-vectors.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\\|"))
          .toList();
    }
  }

  private static int[] registers(String field) {
    return Arrays.stream(field.split(" ")).mapToInt(VectorsTest::hex).toArray();
  }

  private static Map<Integer, Integer> bytes(String field) {
    Map<Integer, Integer> bytes = new HashMap<>();
    for (String run : field.equals("-") ? new String[0] : field.split(" ")) {
      int address = hex(run.split("=")[0]);
      for (byte value : HexFormat.of().parseHex(run.split("=")[1])) {
        bytes.put(address++ & 0xFFFF, value & 0xFF);
      }
    }
    return bytes;
  }

  private static int hex(String digits) {
    return Integer.parseInt(digits, 16);
  }
}
