package dev.segcom.roms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Catalog;
import dev.segcom.api.Chip;
import dev.segcom.api.Command;
import dev.segcom.api.Finding;
import dev.segcom.api.Lcd;
import dev.segcom.api.Part;
import dev.segcom.api.Register;
import dev.segcom.api.spi.Datasheet;
import dev.segcom.board.Board;
import dev.segcom.board.Machine;
import dev.segcom.devices.chips.BuiltInChips;
import dev.segcom.junit.Bench;
import dev.segcom.junit.RomRun;
import dev.segcom.junit.SegcomExtension;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SegcomExtension.class)
@Execution(ExecutionMode.CONCURRENT)
class FamilyRomTest {
  static Stream<Arguments> parts() {
    return Roms.onBothCpus(Parts.ALL);
  }

  @ParameterizedTest(name = "{0} on the {1}")
  @MethodSource("parts")
  void passes(Subject subject, String cpu, Bench bench) {
    // The Z80's glass has the icon row too; the 6809's is the part's default.
    boolean iconRow = cpu.equals("z80") && subject.number("icons") == 1;
    Board board = Roms.chipBoard(subject, cpu);
    if (iconRow) {
      board = board.withCom("0.." + (subject.number("rows") - 1) + ",icons");
    }
    RomRun run = bench.boot(board, rom(subject, cpu));

    if (iconRow) {
      Facts.checkWithIconRow(run, subject);
    } else {
      Facts.check(run, subject);
    }
  }

  /** A run of its own, since a listener takes data writes off the engine's fast path. */
  @ParameterizedTest(name = "{0} on the {1}")
  @MethodSource("parts")
  void executesEveryRowOfTheCommandTable(Subject subject, String cpu, Bench bench) {
    RomRun run = bench.boot(Roms.chipBoard(subject, cpu), rom(subject, cpu));
    Chip chip = run.machine().lcd().chip();
    Set<Command> executed = new HashSet<>();
    Map<Kind, Integer> cycles = new EnumMap<>(Kind.class);
    chip.addListener(
        cycle -> {
          cycle.command().ifPresent(executed::add);
          cycles.merge(cycle.kind(), 1, Integer::sum);
        });

    run.limit(Roms.CYCLE_LIMIT).runToExit();

    assertThat(executed).containsExactlyInAnyOrderElementsOf(chip.part().commands());
    // A datasheet's table also has rows for the status read and the data read and write.
    assertThat(cycles).containsOnlyKeys(Kind.values());
    assertThat(cycles.get(Kind.DATA)).isGreaterThan(chip.columns() * chip.pages());
  }

  /** The checks hear of routine cycles in short form, unless the chip has a listener. */
  @ParameterizedTest(name = "{0} on the {1}")
  @MethodSource("parts")
  void theQuickPathChangesNoFinding(Subject subject, String cpu, Bench bench) {
    Board board = Roms.chipBoard(subject, cpu).withOption("ram", "noise");
    Machine quick = bench.boot(board, rom(subject, cpu)).machine();
    Machine full = bench.boot(board, rom(subject, cpu)).machine();
    full.lcd().chip().addListener(cycle -> {});

    quick.runUntil(Roms.CYCLE_LIMIT);
    full.runUntil(Roms.CYCLE_LIMIT);

    assertThat(quick.lcd().findings()).isNotEmpty().isEqualTo(full.lcd().findings());
  }

  /** The UC1701's datasheet makes every code outside its table a NOP. */
  @ParameterizedTest
  @CsvSource({"uc1701, NOTE", "st7565r, WARNING"})
  void anUndefinedCodeIsHarmlessWhereTheDatasheetSaysSo(
      String part, Finding.Severity severity, Bench bench) {
    Subject subject = Parts.named(part);
    RomRun run = bench.boot(Roms.chipBoard(subject, "z80"), rom(subject, "z80"));

    assertThat(run.limit(Roms.CYCLE_LIMIT).runToExit().machine().lcd().findings())
        .filteredOn(finding -> finding.id().equals("unknown-command"))
        .extracting(Finding::severity)
        .containsExactly(severity);
  }

  @Test
  void aPowerCycleUndoesTheWholeRom(Bench bench) {
    Subject subject = Parts.SPLC501C;
    RomRun run = bench.boot(Roms.chipBoard(subject, "z80"), rom(subject, "z80"));
    Lcd lcd = run.machine().lcd();
    Map<Register, Integer> atFirst = lcd.chip().registers();
    run.limit(Roms.CYCLE_LIMIT).runToExit();
    lcd.write(1, 0x5A);

    lcd.powerCycle();

    assertThat(lcd.chip().registers()).isEqualTo(atFirst);
    assertThat(lcd.chip().peek(1)).as("the bus holder").isZero();
    assertThat(lcd.chip().ram(0, 0)).isZero();
    assertThat(lcd.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z80", "6809"})
  void passesAgainAfterTheBoardIsReset(String cpu, Bench bench) {
    RomRun run = bench.boot(Roms.chipBoard(Parts.SPLC501C, cpu), rom(Parts.SPLC501C, cpu));
    run.limit(Roms.CYCLE_LIMIT).runToExit().machine().reset();
    run.machine().lcd().clearFindings();
    Facts.check(run, Parts.SPLC501C);
  }

  @Test
  void everyPartHasARom() {
    assertThat(Parts.ALL.stream().map(Subject::part).distinct())
        .containsExactlyInAnyOrderElementsOf(Catalog.load().parts().stream().map(Part::id).toList())
        // The catalog reads the names once in a JVM, which hides their mutants.
        .containsExactlyInAnyOrderElementsOf(
            new BuiltInChips().datasheets().stream().map(Datasheet::id).toList());
  }

  private static Path rom(Subject subject, String cpu) {
    return Roms.hex("chips/" + subject.figure("rom"), cpu);
  }
}
