package dev.segcom.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TestingPageTest {
  @Test
  void exampleIsTheTestThatTheBuildRuns() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/segcom/junit/ArrowTest.java"));
    assertThat(Path.of("../../docs/testing.md"))
        .content()
        .contains(source.substring(source.indexOf("@ExtendWith")));
  }
}
