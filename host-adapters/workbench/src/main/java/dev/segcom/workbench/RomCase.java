package dev.segcom.workbench;

import dev.segcom.api.Catalog;
import dev.segcom.api.Finding;
import dev.segcom.api.Frame;
import dev.segcom.api.SegcomException;
import dev.segcom.board.Board;
import dev.segcom.board.Machine;
import dev.segcom.board.files.ExpectedScreen;
import dev.segcom.board.files.RomImage;
import dev.segcom.board.files.TextFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One ROM of {@code segcom test}, with the files beside it that share its name. */
final class RomCase {
  static final String EXTENSIONS = "hex, ihx, ihex, s19, s28, s37, s09, srec, sre, mot, bin, rom";

  private static final long USUAL_LIMIT = 200_000_000;
  private static final int CONSOLE_SHOWN = 10;
  private static final String LAST_SCREEN = "pbm";
  private static final Pattern BESIDE =
      Pattern.compile("pbm|\\d{1,3}\\.pbm|expected|keys|args|toml");

  private final Path rom;
  private final String name;
  private final String stem;
  private final Path pictures;

  /** By what follows the ROM's name, in lower case: {@code 3.pbm} for {@code game.3.PBM}. */
  private final Map<String, Path> beside = new TreeMap<>();

  private final List<String> faults = new ArrayList<>();
  private final List<String> updates = new ArrayList<>();

  RomCase(Path folder, Path rom, List<Path> files, Path pictures) {
    this.rom = rom;
    name = folder.relativize(rom).toString().replace(File.separatorChar, '/');
    stem = stem(rom);
    this.pictures = pictures;
    List<Path> near = files.stream().filter(f -> f.equals(sibling(fileName(f)))).toList();
    Set<String> roms =
        new HashSet<>(near.stream().filter(RomCase::isRom).map(RomCase::stem).toList());
    for (Path file : near) {
      String other = fileName(file);
      // game.2.pbm belongs to game.2.hex if there is one, and else is a checkpoint of game.hex.
      if (other.startsWith(stem + ".") && (stem(file).equals(stem) || !roms.contains(stem(file)))) {
        String suffix = other.substring(stem.length() + 1).toLowerCase(Locale.ROOT);
        if (BESIDE.matcher(suffix).matches()) {
          beside.put(suffix.replaceFirst("^0+(?=\\d)", ""), file);
        }
      } else if (other.equalsIgnoreCase("board.toml")) {
        beside.putIfAbsent("toml", file);
      }
    }
  }

  static boolean isRom(Path file) {
    String name = fileName(file);
    int dot = name.lastIndexOf('.');
    return dot > 0
        && List.of(EXTENSIONS.split(", ", -1))
            .contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  private static String fileName(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String stem(Path file) {
    return fileName(file).replaceFirst("\\.[^.]*$", "");
  }

  private Path sibling(String fileName) {
    return rom.resolveSibling(fileName);
  }

  List<Path> inputs() {
    return Stream.concat(Stream.of(rom), beside.values().stream()).toList();
  }

  Verdict run(Arguments common, Catalog catalog) {
    try {
      Map<Flag, List<String>> own =
          beside.containsKey("args") ? Parser.parseFile(beside.get("args")).values() : Map.of();
      Arguments args =
          common.then(option(Flag.BOARD, "toml")).then(option(Flag.KEYS, "keys")).then(own);
      return judge(args, catalog, own.containsKey(Flag.MAX_CYCLES));
    } catch (SegcomException e) {
      List<String> cause = List.of(String.valueOf(e.getMessage()));
      return new Verdict(name, Outcome.BAD_INPUT, cause, List.of(), "", 0);
    }
  }

  private Map<Flag, List<String>> option(Flag flag, String suffix) {
    Path file = beside.get(suffix);
    return file == null ? Map.of() : Map.of(flag, List.of(file.toString()));
  }

  /** A ROM with a limit of its own is one that never ends: it is judged at that cycle. */
  private Verdict judge(Arguments args, Catalog catalog, boolean endless) {
    Strictness strictness = new Strictness(args);
    long limit = args.maxCycles(USUAL_LIMIT);
    Board board = Setup.board(args, catalog, false);
    Machine machine = Setup.machine(args, board, RomImage.read(rom)).build();
    machine.runUntil(limit);
    Outcome outcome = Outcome.of(machine, limit);
    String console = TextFile.decode(machine.console());
    if (outcome.status() == Outcome.FAILED || (outcome.status() != Outcome.PASSED && !endless)) {
      List<String> lines = lines(console);
      faults.add(outcome.message());
      lines.stream()
          .skip(Math.max(0, lines.size() - CONSOLE_SHOWN))
          .forEach(line -> faults.add("console: " + line));
    }
    List<Finding> findings = machine.lcd().findings();
    strictness.objection(findings).ifPresent(faults::add);
    compareConsole(console);
    Map<String, Frame> screens = new LinkedHashMap<>();
    machine.checkpoints().forEach(c -> screens.put(c.number() + "." + LAST_SCREEN, c.screen()));
    screens.put(LAST_SCREEN, machine.lcd().frame());
    // The screens of a run that went wrong are not what anyone expects.
    if (args.has(Flag.UPDATE) && faults.isEmpty()) {
      update(screens);
    }
    compareScreens(screens, machine.exitCode().isPresent() || beside.containsKey("expected"));
    int status = faults.isEmpty() ? Outcome.PASSED : Outcome.FAILED;
    List<String> remarks = Stream.concat(faults.stream(), updates.stream()).toList();
    return new Verdict(name, status, remarks, findings, console, machine.nanos() / 1e9);
  }

  private void update(Map<String, Frame> screens) {
    screens.forEach(
        (suffix, screen) -> {
          Path file = beside.computeIfAbsent(suffix, s -> sibling(stem + "." + s));
          if (ExpectedScreen.update(file, screen)) {
            updates.add("updated " + file);
          }
        });
  }

  private void compareScreens(Map<String, Frame> screens, boolean checkedOtherwise) {
    Map<String, Path> expected = new TreeMap<>(beside);
    expected.keySet().removeIf(suffix -> !suffix.endsWith(LAST_SCREEN));
    if (expected.isEmpty() && !checkedOtherwise && faults.isEmpty()) {
      // Nothing at all would be tested, so the missing file is a failure.
      expected.put(LAST_SCREEN, sibling(stem + "." + LAST_SCREEN));
    }
    expected.forEach(
        (suffix, file) -> {
          Frame screen = screens.get(suffix);
          if (screen == null) {
            faults.add("the ROM never wrote the checkpoint of " + file);
          } else {
            Path prefix = pictures.resolve(name + ("." + suffix).replace("." + LAST_SCREEN, ""));
            ExpectedScreen.compare(file, screen, prefix).ifPresent(faults::add);
          }
        });
  }

  private void compareConsole(String console) {
    Path file = beside.get("expected");
    if (file == null) {
      return;
    }
    boolean empty = Files.isRegularFile(file) && file.toFile().length() == 0;
    List<String> expected = lines(empty ? "" : TextFile.read(file));
    List<String> actual = lines(console);
    int line = Arrays.mismatch(expected.toArray(), actual.toArray());
    if (line >= 0) {
      faults.add(
          ("the console differs from " + file + ", line " + (line + 1) + ": expected ")
              + (quote(expected, line) + ", but got " + quote(actual, line)));
    }
  }

  private static List<String> lines(String text) {
    return text.stripTrailing().lines().map(String::stripTrailing).toList();
  }

  private static String quote(List<String> lines, int index) {
    return index < lines.size() ? "'" + lines.get(index) + "'" : "nothing more";
  }
}
