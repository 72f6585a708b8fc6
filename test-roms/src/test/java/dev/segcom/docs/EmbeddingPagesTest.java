package dev.segcom.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The pages show only Java that the build has compiled and run. */
class EmbeddingPagesTest {
  private static final Path SOURCE =
      Path.of("src/test/java/dev/segcom/docs/EmbeddingExamplesTest.java");
  private static final Pattern EXAMPLE = Pattern.compile("(?s)// example\n(.*?)\n *// end\n");
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)\n```");

  @Test
  void theEmbeddingPageShowsEveryExampleInAtMostTenLines() throws IOException {
    assertThat(blocks(Path.of("../docs/embedding.md"), JAVA_BLOCK))
        .isNotEmpty()
        .containsExactlyElementsOf(blocks(SOURCE, EXAMPLE))
        .allMatch(block -> block.lines().count() <= 10);
  }

  @Test
  void theReadmeShowsNoOtherJava() throws IOException {
    assertThat(blocks(Path.of("../README.md"), JAVA_BLOCK))
        .isNotEmpty()
        .isSubsetOf(blocks(SOURCE, EXAMPLE));
  }

  private static List<String> blocks(Path file, Pattern block) throws IOException {
    String text = String.join("\n", Files.readAllLines(file));
    return block.matcher(text).results().map(match -> match.group(1).stripIndent()).toList();
  }
}
