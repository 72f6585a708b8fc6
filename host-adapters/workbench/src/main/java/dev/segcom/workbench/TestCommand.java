package dev.segcom.workbench;

import dev.segcom.api.Catalog;
import dev.segcom.api.SegcomException;
import dev.segcom.board.files.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * {@code segcom test}: runs a folder's ROMs in parallel, and reports them in their names' order.
 */
final class TestCommand {
  private static final int MAX_JOBS = 1024;

  private TestCommand() {}

  static int run(Terminal terminal, Arguments args, Catalog catalog) {
    Path folder = args.file();
    List<Path> files = files(folder);
    Path pictures =
        args.has(Flag.PICTURES) ? args.path(Flag.PICTURES) : folder.resolve("segcom-failures");
    List<RomCase> cases =
        files.stream()
            .filter(RomCase::isRom)
            .map(rom -> new RomCase(folder, rom, files, pictures))
            .toList();
    if (cases.isEmpty()) {
      throw new SegcomException(folder + ": has no ROM (" + RomCase.EXTENSIONS + ")");
    }
    List<Path> inputs = Setup.inputs(args);
    cases.forEach(rom -> inputs.addAll(rom.inputs()));
    OutputFile.check(args.files(Flag.JUNIT), inputs);

    List<Verdict> verdicts = runAll(terminal, args, catalog, cases);
    long failed = Verdict.count(verdicts, Outcome.FAILED);
    long broken = Verdict.count(verdicts, Outcome.BAD_INPUT);
    terminal.print(
        (Verdict.count(verdicts, Outcome.PASSED) + " passed, " + failed + " failed")
            + (broken == 0 ? "\n" : ", " + broken + " could not be run\n"));
    if (args.has(Flag.JUNIT)) {
      OutputFile.write(args.path(Flag.JUNIT), JunitXml.of(folder.toString(), verdicts));
    }
    return broken > 0 ? Outcome.BAD_INPUT : failed > 0 ? Outcome.FAILED : Outcome.PASSED;
  }

  private static List<Verdict> runAll(
      Terminal terminal, Arguments args, Catalog catalog, List<RomCase> cases) {
    int jobs =
        (int) args.number(Flag.JOBS, 1, MAX_JOBS, Runtime.getRuntime().availableProcessors());
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<CompletableFuture<Verdict>> running =
          cases.stream()
              .map(rom -> CompletableFuture.supplyAsync(() -> rom.run(args, catalog), pool))
              .toList();
      List<Verdict> verdicts = new ArrayList<>();
      for (CompletableFuture<Verdict> future : running) {
        Verdict verdict = future.join();
        verdicts.add(verdict);
        if (verdict.status() == Outcome.BAD_INPUT) {
          terminal.say(verdict.toString());
        } else {
          terminal.print(verdict + "\n");
        }
      }
      return verdicts;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Lists a folder and those below it, without hidden files and folders. */
  private static List<Path> files(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new SegcomException(
          folder + (Files.exists(folder) ? ": is not a folder" : ": no such folder"));
    }
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted(Comparator.comparing(Path::toString)).toList()) {
        if (String.valueOf(entry.getFileName()).startsWith(".")) {
          continue;
        }
        if (!Files.isDirectory(entry)) {
          files.add(entry);
        } else if (!Files.isSymbolicLink(entry)) {
          files.addAll(files(entry));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new SegcomException(folder + ": cannot read the folder", e);
    }
    return files;
  }
}
