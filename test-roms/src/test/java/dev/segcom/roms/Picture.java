package dev.segcom.roms;

import dev.segcom.api.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Calculates an expected screen from the test card, by cutting and pasting rows of text. It shares
 * nothing with the engine, and never looks at a chip.
 */
final class Picture {
  private static final Map<Integer, List<String>> CARDS = Map.of(132, card(132), 160, card(160));

  private final Subject subject;
  private final List<String> rows;
  private final String blank;
  private String icons;

  private Picture(Subject subject) {
    this.subject = subject;
    List<String> card = CARDS.get(subject.number("columns"));
    rows = new ArrayList<>(card.subList(0, subject.number("wrap")));
    icons = card.get(card.size() - 1);
    blank = "0".repeat(icons.length());
  }

  /** Takes operations joined by {@code /}; a {@code |} separates a master from its slave. */
  static Frame of(String description, Subject subject, boolean iconRow) {
    List<String> glass = new ArrayList<>();
    for (String ofChip : description.split("\\|")) {
      Picture picture = new Picture(subject);
      for (String operation : ofChip.split("/")) {
        picture.apply(operation);
      }
      List<String> rows = picture.onOutputs(iconRow);
      if (glass.isEmpty() || subject.figure("slave").equals("below")) {
        glass.addAll(rows);
      } else {
        for (int y = 0; y < rows.size(); y++) {
          glass.set(y, glass.get(y) + rows.get(y));
        }
      }
    }
    String all = String.join("", glass);
    BitSet dots = new BitSet();
    for (int i = 0; i < all.length(); i++) {
      dots.set(i, all.charAt(i) == '1');
    }
    return new Frame(glass.get(0).length(), glass.size(), dots, false);
  }

  private void apply(String operation) {
    List<String> words = List.of(operation.split(":"));
    List<Integer> numbers = words.stream().skip(1).map(Integer::valueOf).toList();
    switch (words.get(0)) {
      case "card" -> {}
      case "blank" -> eachRow(row -> blank);
      case "all-on" -> eachRow(row -> row.replace('0', '1'));
      case "reverse" -> eachRow(row -> row.replace('0', 'x').replace('1', '0').replace('x', '1'));
      case "mirror" -> eachRow(row -> new StringBuilder(row).reverse().toString());
      case "hide" -> numbers.forEach(page -> clear(8 * page, 8 * page + 8));
      case "bar" -> bar(numbers.get(0), numbers.get(1));
      case "line" -> Collections.rotate(rows, -numbers.get(0));
      case "rows" -> clear(numbers.get(0), rows.size());
      case "com" -> Collections.rotate(rows, numbers.get(0));
      case "flip" -> Collections.reverse(rows.subList(0, numbers.get(0) * subject.number("rows")));
      case "flip-rows" -> Collections.reverse(rows.subList(numbers.get(0), numbers.get(1)));
      default -> throw new IllegalArgumentException("no picture operation is named " + operation);
    }
  }

  private void eachRow(UnaryOperator<String> change) {
    rows.replaceAll(change);
    icons = change.apply(icons);
  }

  private void bar(int page, int x) {
    rows.subList(8 * page, 8 * page + 8)
        .replaceAll(row -> row.substring(0, x) + "1" + row.substring(x + 1));
  }

  private void clear(int from, int to) {
    Collections.fill(rows.subList(from, to), blank);
  }

  private List<String> onOutputs(boolean iconRow) {
    List<String> shown = new ArrayList<>(rows.subList(0, subject.number("rows")));
    if (iconRow) {
      shown.add(icons);
    }
    shown.replaceAll(row -> row.substring(subject.number("first"), subject.number("last") + 1));
    return shown;
  }

  /** The file has two lines of header, then a line for each row, with the icon row last. */
  private static List<String> card(int columns) {
    try {
      List<String> lines = Files.readAllLines(Path.of("screens", "card-" + columns + ".pbm"));
      return lines.subList(2, lines.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
