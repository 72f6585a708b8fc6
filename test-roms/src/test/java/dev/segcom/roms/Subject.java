package dev.segcom.roms;

import dev.segcom.board.Board;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A part with its options, and what its datasheet says of it.
 *
 * @param figures what a ROM's {@code @name} stands for, and the geometry that {@link Picture} needs
 */
record Subject(String part, Map<String, String> options, Map<String, String> figures) {
  private static final Pattern FIGURE = Pattern.compile("@([\\w-]+)");

  /** Takes the options and the figures as {@code key=value} words. */
  static Subject of(String part, String options, String figures) {
    return new Subject(part, Map.of(), Map.of()).with(options, figures);
  }

  Subject with(String moreOptions, String moreFigures) {
    return new Subject(part, merge(options, moreOptions), merge(figures, moreFigures));
  }

  private static Map<String, String> merge(Map<String, String> base, String words) {
    Map<String, String> all = new HashMap<>(base);
    for (String word : words.split(" ")) {
      if (!word.isEmpty()) {
        String[] pair = word.split("=", 2);
        all.put(pair[0], pair[1]);
      }
    }
    return Map.copyOf(all);
  }

  Board on(Board board) {
    Board result = board.withChip(part);
    for (Map.Entry<String, String> option : options.entrySet()) {
      result = result.withOption(option.getKey(), option.getValue());
    }
    return result;
  }

  String figure(String name) {
    String value = figures.get(name);
    if (value == null) {
      throw new IllegalArgumentException(this + " has no figure " + name);
    }
    return value;
  }

  int number(String name) {
    return Integer.parseInt(figure(name));
  }

  String fillIn(String text) {
    return FIGURE.matcher(text).replaceAll(name -> figure(name.group(1)));
  }

  @Override
  public String toString() {
    return options.isEmpty() ? part : part + " " + new TreeMap<>(options);
  }
}
