package dev.segcom.devices.model;

import static dev.segcom.devices.model.Validation.require;
import static dev.segcom.devices.model.Validation.requireGiven;

import dev.segcom.api.Option;
import dev.segcom.api.SegcomException;
import dev.segcom.api.internal.Words;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The straps and board values of one chip: what the user gave, and what the part declares. */
public final class Options {
  private static final List<String> UNITS = List.of("v", "hz", "ohms", "ohm", "ω", "°c", "c");
  private static final int LONGEST_NUMBER = 32;

  private final String partId;
  private final Map<String, String> own;
  private final Map<String, String> inherited;
  private Map<String, Option> declared = new LinkedHashMap<>();

  public Options(String partId, Map<String, String> own, Map<String, String> inherited) {
    this.partId = partId;
    this.own = own;
    this.inherited = inherited;
  }

  String choice(String key, String meaning, String... words) {
    require(words.length > 0, "option '%s' has words to choose from", key);
    String values = String.join(", ", words);
    String given = declare(new Option(key, values, words[0], meaning));
    if (given == null) {
      return words[0];
    }
    for (String word : words) {
      if (word.equalsIgnoreCase(given.strip())) {
        return word;
      }
    }
    throw refuse(key, given, "one of " + values);
  }

  public OptionalDouble number(
      String key, String meaning, double min, double max, OptionalDouble fallback) {
    require(min <= max, "option '%s' has a rising range, not %s to %s", key, min, max);
    String range = Words.number(min) + " to " + Words.number(max);
    String shown = fallback.isPresent() ? Words.number(fallback.getAsDouble()) : "";
    String given = declare(new Option(key, range, shown, meaning));
    if (given == null) {
      return fallback;
    }
    double value = parse(given);
    if (Double.isNaN(value) || value < min || value > max) {
      throw refuse(key, given, "a number from " + range);
    }
    return OptionalDouble.of(value);
  }

  /** Reads numbers as a schematic has them: 3.3, 3.3V, 470k or 1.69M. Gives NaN for the rest. */
  private static double parse(String given) {
    String text = Words.key(given);
    for (String unit : UNITS) {
      if (text.endsWith(unit)) {
        text = text.substring(0, text.length() - unit.length()).strip();
        break;
      }
    }
    int power = text.endsWith("k") ? 3 : text.endsWith("m") ? 6 : 0;
    String digits = text.substring(0, text.length() - Integer.signum(power)).strip();
    if (digits.length() > LONGEST_NUMBER) {
      return Double.NaN;
    }
    try {
      return new BigDecimal(digits).scaleByPowerOfTen(power).doubleValue();
    } catch (NumberFormatException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  private @Nullable String declare(Option option) {
    requireGiven(option.key(), "the key of an option");
    require(option.meaning() != null, "option '%s' has a meaning", option.key());
    // Users' keys are read in any case.
    String key = Words.key(option.key());
    declared.putIfAbsent(key, option);
    return own.getOrDefault(key, inherited.get(key));
  }

  boolean isGiven(String key) {
    return own.containsKey(key) || inherited.containsKey(key);
  }

  private SegcomException refuse(String key, String given, String expected) {
    return new SegcomException(
        "option " + key + " of " + partId + " is " + expected + ", not " + Words.quote(given));
  }

  void refuseUnknown() {
    for (String key : own.keySet()) {
      if (!declared.containsKey(key)) {
        throw new SegcomException(
            partId
                + " has no option "
                + Words.quote(key)
                + "; its options are "
                + Words.list(declared.keySet()));
      }
    }
  }

  /** Lets go of the texts. */
  void forget() {
    declared = new LinkedHashMap<>();
  }

  public List<Option> declared() {
    return List.copyOf(declared.values());
  }
}
