package dev.segcom.workbench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The packaged jar, in a process of its own and in a folder outside the checkout. */
class JarIT extends Cli {
  private static final Path JAR = Path.of("target/segcom.jar").toAbsolutePath();

  private Process java(String options, String line) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command = new ArrayList<>(List.of(java.toString()));
    command.addAll(List.of(words(options)));
    command.addAll(List.of("-jar", JAR.toString()));
    command.addAll(List.of(words(line)));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(file("out").toFile())
        .redirectError(file("err").toFile())
        .start();
  }

  private Map<String, String> everythingWritten(String options) throws Exception {
    String line =
        "demo --headless --chip SED1531 --vop 20.5 --option VDD=3.3 --max-cycles 1000000 --scale 1"
            + " --allow DRIVE-TOO-HIGH --pbm p --png n --gif g --report r --trace t --vcd v"
            + " --save-state s";
    assertThat(java(options, line).waitFor()).isEqualTo(3);
    Map<String, String> files = new TreeMap<>();
    for (String name : listing()) {
      files.put(name, Files.readString(file(name), ISO_8859_1));
      Files.delete(file(name));
    }
    return files;
  }

  @Test
  void theSameBytesComeOutInAnyLocale() throws Exception {
    Map<String, String> english = everythingWritten("-Duser.language=en");

    assertThat(english).hasSize(9);
    assertThat(english.get("err")).containsOnlyOnce("drive-too-low").doesNotContain("SLF4J");
    for (String options :
        List.of(
            "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9",
            "-Duser.language=ar -Duser.country=EG -Duser.timezone=Asia/Tokyo")) {
      Map<String, String> other = everythingWritten(options);
      assertThat(english.keySet()).allMatch(name -> english.get(name).equals(other.get(name)));
    }
  }

  @Test
  void tenMillionCyclesReplayInASmallHeap() throws Exception {
    try (Writer trace = Files.newBufferedWriter(file("long.trace"))) {
      for (int i = 0; i < 100_000; i++) {
        trace.write("C 10\nC 00\n" + "D 55\n".repeat(98));
      }
    }

    assertThat(java("-Xmx64m", "replay long.trace --report r").waitFor()).isZero();
    assertThat(json("r")).containsEntry("/cycles", "10000000");
  }
}
