package dev.segcom.junit;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a {@link Bench} to each test that has a parameter of that type. Tests may run in parallel.
 *
 * <p>It reads two system properties or JUnit configuration parameters: {@code segcom.update=true}
 * writes the expected screens instead of comparing them, and {@code segcom.pictures} names the
 * folder for the pictures of a failure.
 */
public final class SegcomExtension implements ParameterResolver {
  private static final Namespace NAMESPACE = Namespace.create(SegcomExtension.class);
  private static final Pattern INVOCATION = Pattern.compile(":#(\\d+)]");

  /** JUnit calls this. */
  public SegcomExtension() {}

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Bench.class;
  }

  @Override
  public Bench resolveParameter(ParameterContext parameter, ExtensionContext context) {
    boolean update =
        context
            .getConfigurationParameter("segcom.update")
            .map(value -> value.isEmpty() || Boolean.parseBoolean(value))
            .orElse(false);
    Screens screens =
        context
            .getRoot()
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(Screens.class, key -> new Screens(update), Screens.class);
    // One bench for a test and its @BeforeEach, so that their pictures' names differ.
    return context
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(
            context.getUniqueId(), key -> new Bench(screens, folder(context)), Bench.class);
  }

  /** A folder for each test, and for each invocation of a repeated or parameterized one. */
  private static Path folder(ExtensionContext context) {
    StringBuilder test =
        new StringBuilder(context.getTestMethod().map(Method::getName).orElse("all"));
    for (Matcher invocation = INVOCATION.matcher(context.getUniqueId()); invocation.find(); ) {
      test.append('-').append(invocation.group(1));
    }
    boolean gradle = Files.isDirectory(Path.of("build")) && !Files.isDirectory(Path.of("target"));
    String root =
        context
            .getConfigurationParameter("segcom.pictures")
            .orElse(gradle ? "build/segcom" : "target/segcom");
    return Path.of(root, context.getRequiredTestClass().getName(), test.toString())
        .toAbsolutePath();
  }
}
