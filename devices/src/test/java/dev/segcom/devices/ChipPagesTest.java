package dev.segcom.devices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segcom.api.Catalog;
import dev.segcom.api.Option;
import dev.segcom.api.internal.Words;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.ModelledPart;
import dev.segcom.devices.model.RegisterBits;
import dev.segcom.devices.model.RegisterFile;
import dev.segcom.devices.model.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the tables in docs/chips equal to the code. -Dsegcom.update=true rewrites them. */
class ChipPagesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sed1530",
        "splc501c",
        "sl20t0081",
        "lc73101c",
        "s6b0719",
        "st7565r",
        "st7565p",
        "st7567",
        "uc1701",
        "nt7534"
      })
  void theTablesAreCurrent(String id) throws IOException {
    Path page = Path.of("../docs/chips", id + ".md");
    Model model = ((ModelledPart) Catalog.load().part(id)).defaultModel();
    String text = Files.readString(page);
    String current = replace(text, "commands", commands(model));
    current = replace(current, "resets", resets(model));
    current = replace(current, "options", options(model));
    if (Boolean.getBoolean("segcom.update")) {
      Files.writeString(page, current);
    } else {
      assertThat(text).as(page + " is stale: run with -Dsegcom.update=true").isEqualTo(current);
    }
  }

  private static String replace(String text, String name, String table) {
    String start = "<!-- generated: " + name + " -->\n";
    assertThat(text).contains(start);
    int from = text.indexOf(start) + start.length();
    return text.substring(0, from) + table + text.substring(text.indexOf("<!-- end -->", from));
  }

  private static String commands(Model model) {
    StringBuilder table =
        new StringBuilder("| Code | Bits | Command | Sets |\n|---|---|---|---|\n");
    for (Row row : model.commands.rows()) {
      int[] codes = IntStream.range(0, 256).filter(c -> model.commands.decode(c) == row).toArray();
      String range = codes.length == 1 ? "" : "–" + Words.hex(codes[codes.length - 1]);
      String sets =
          names(Stream.concat(RegisterBits.list(row.sets).stream(), row.setsOwn.stream()));
      if (row.role == Row.Role.RESET) {
        sets = "the list below" + (sets.isEmpty() ? "" : ", " + sets);
      }
      table.append(
          line(
              Words.hex(codes[0]) + range,
              "`" + row.command.pattern() + "`",
              row.command.name(),
              sets));
    }
    return table.toString();
  }

  private static String resets(Model model) {
    Map<String, Integer> fresh = values(model, model.resets.fresh());
    RegisterFile marked = model.resets.fresh();
    model.resets.registers().forEach(register -> marked.set(register, 0xFF));
    model.resets.own().forEach(own -> marked.set(own, 0xFF));
    model.resets.applyCommand(marked);
    Map<String, Integer> left = values(model, marked);
    StringBuilder table =
        new StringBuilder("| Reset by | To 0 | To other values |\n|---|---|---|\n");
    for (boolean both : List.of(true, false)) {
      List<String> list =
          fresh.keySet().stream().filter(r -> (left.get(r) != 0xFF) == both).toList();
      table.append(
          line(
              both ? "the command or the pin" : "the pin alone",
              names(list.stream().filter(r -> fresh.get(r) == 0)),
              list.stream()
                  .filter(r -> fresh.get(r) != 0)
                  .map(r -> "`" + r + "` " + fresh.get(r))
                  .collect(Collectors.joining(", "))));
    }
    return table.toString();
  }

  private static Map<String, Integer> values(Model model, RegisterFile registers) {
    Map<String, Integer> values = new LinkedHashMap<>();
    model
        .resets
        .registers()
        .forEach(register -> values.put(register.name(), registers.get(register)));
    model.resets.own().forEach(own -> values.put(own, registers.get(own)));
    return values;
  }

  private static String options(Model model) {
    StringBuilder table =
        new StringBuilder("| Option | Values | Default | Meaning |\n|---|---|---|---|\n");
    for (Option option : model.part.options()) {
      table.append(
          line("`" + option.key() + "`", option.values(), option.defaultValue(), option.meaning()));
    }
    return table.toString();
  }

  private static String names(Stream<?> registers) {
    return registers.map(register -> "`" + register + "`").collect(Collectors.joining(", "));
  }

  private static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
