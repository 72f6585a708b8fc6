package dev.segcom.devices.catalog;

import dev.segcom.api.SegcomException;
import dev.segcom.api.spi.DatasheetProvider;
import dev.segcom.devices.chips.BuiltInChips;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/** The providers that a class loader sees. What one gets wrong is noted, and harms no other. */
final class PlugIns {
  /** ServiceLoader goes on after a provider that fails, but can repeat a failure to list them. */
  private static final int MOST_FAILURES = 100;

  private final List<DatasheetProvider> providers = new ArrayList<>();
  private final Set<String> problems = new LinkedHashSet<>();

  /** None at all. */
  PlugIns() {}

  PlugIns(ClassLoader loader) {
    Iterator<DatasheetProvider> found =
        ServiceLoader.load(DatasheetProvider.class, loader).iterator();
    int failures = 0;
    while (failures < MOST_FAILURES) {
      try {
        if (!found.hasNext()) {
          break;
        }
        DatasheetProvider provider = found.next();
        // A provider file that was merged for an earlier release names this one too.
        if (!(provider instanceof BuiltInChips)) {
          providers.add(provider);
        }
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures++;
        note("a chip plug-in does not load: " + cause(e) + advice(e), e);
      }
    }
  }

  boolean isEmpty() {
    return providers.isEmpty() && problems.isEmpty();
  }

  /** Hands on each item of each provider. */
  <T> void each(Function<DatasheetProvider, List<T>> items, Consumer<T> taker) {
    for (DatasheetProvider provider : providers) {
      guard(
          provider,
          () -> items.apply(provider).forEach(item -> guard(provider, () -> taker.accept(item))));
    }
  }

  private void guard(DatasheetProvider provider, Runnable step) {
    try {
      step.run();
    } catch (LinkageError | AssertionError | StackOverflowError | Exception e) {
      note("plug-in " + provider.getClass().getName() + ": " + cause(e), e);
    }
  }

  private static String cause(Throwable failure) {
    if (failure instanceof SegcomException) {
      return String.valueOf(failure.getMessage());
    }
    String words =
        failure instanceof ServiceConfigurationError ? failure.getMessage() : failure.toString();
    return words + (failure.getCause() == null ? "" : " (" + failure.getCause() + ")");
  }

  private static String advice(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return message.contains("dev/segcom/api/") || message.endsWith("not a subtype")
        ? "; it must implement the DatasheetProvider of the segcom that loads it, so give its jar"
            + " to segcom as a plug-in, and not to the host's class path"
        : "";
  }

  private void note(String problem, Throwable failure) {
    if (problems.add(problem)) {
      LoggerFactory.getLogger(PlugIns.class).debug(problem, failure);
    }
  }

  List<String> problems() {
    return List.copyOf(problems);
  }
}
