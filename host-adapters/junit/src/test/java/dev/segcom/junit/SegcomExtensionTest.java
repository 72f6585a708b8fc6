package dev.segcom.junit;

import static dev.segcom.junit.Roms.HALT;
import static dev.segcom.junit.Roms.INIT;
import static dev.segcom.junit.Roms.data;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs small suites in a JUnit of their own, in parallel, as a user's build would. */
class SegcomExtensionTest {
  @TempDir static Path root;
  private static Path folder;

  /** Returns the messages of the tests that failed. */
  private static List<String> failures(Class<?> suite, int tests, String update) {
    Events events =
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(suite))
            .configurationParameters(
                Map.of(
                    "junit.jupiter.conditions.deactivate", "*DisabledCondition",
                    "junit.jupiter.execution.parallel.enabled", "true",
                    "junit.jupiter.execution.parallel.mode.default", "concurrent",
                    "segcom.pictures", folder.resolve("pictures").toString(),
                    "segcom.update", update))
            .execute()
            .testEvents();
    assertThat(events.finished().count()).isEqualTo(tests);
    return events.failed().stream()
        .map(event -> event.getRequiredPayload(TestExecutionResult.class))
        .map(result -> result.getThrowable().orElseThrow().getMessage())
        .toList();
  }

  private static long pictures() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".png")).count();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", ""})
  void onePropertyWritesTheScreensThatThenPass(String update) throws IOException {
    folder = Files.createTempDirectory(root, null);
    assertThat(failures(Agreeing.class, 4, "false"))
        .hasSize(4)
        .allMatch(message -> message.contains("there is no expected screen"));
    assertThat(folder.resolve("screens")).doesNotExist();
    // Each invocation has a folder of its own, though two share each expected screen.
    assertThat(pictures()).isEqualTo(4);
    assertThat(folder.resolve("pictures/" + Agreeing.class.getName() + "/draws-3/1-actual.png"))
        .exists();

    assertThat(failures(Agreeing.class, 4, update)).isEmpty();
    assertThat(folder.resolve("screens/2.pbm")).hasContent("P1\n2 2\n00\n10\n");
    assertThat(pictures()).isZero();
    assertThat(failures(Agreeing.class, 4, "false")).isEmpty();
  }

  @Test
  void updateFailsWhereTestsDisagreeAboutOneFile() throws IOException {
    folder = Files.createTempDirectory(root, null);
    assertThat(failures(Disagreeing.class, 1, "true"))
        .singleElement()
        .asString()
        .contains("already updated", "boot-2");
  }

  private static void draw(Bench bench, int column, String screen) {
    bench
        .boot(Roms.machine(INIT, data(column), HALT))
        .runToExit()
        .assertScreen(folder.resolve("screens").resolve(screen));
  }

  @Disabled("run by the test around it")
  @ExtendWith(SegcomExtension.class)
  static class Agreeing {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 1, 2})
    void draws(int column, Bench bench) {
      draw(bench, column, column + ".pbm");
    }
  }

  @Disabled("run by the test around it")
  @ExtendWith(SegcomExtension.class)
  static class Disagreeing {
    @Test
    void drawsTwice(Bench bench) {
      draw(bench, 1, "a.pbm");
      draw(bench, 2, "a.pbm");
    }
  }
}
