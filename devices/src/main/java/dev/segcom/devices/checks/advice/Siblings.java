package dev.segcom.devices.checks.advice;

import dev.segcom.api.Command;
import dev.segcom.api.SegcomException;
import dev.segcom.api.internal.Words;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.ModelledPart;
import dev.segcom.devices.model.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a code does on the other parts, since drivers are often carried over from one. */
public final class Siblings {
  private Siblings() {}

  /** Returns a sentence that starts with a space, or nothing. */
  public static String uses(Model model, int code) {
    Map<String, List<String>> partsByCommand = new LinkedHashMap<>();
    rows(model, code)
        .forEach(
            (id, row) ->
                partsByCommand.computeIfAbsent(row.command.name(), n -> new ArrayList<>()).add(id));
    List<String> uses = new ArrayList<>();
    partsByCommand.forEach((name, ids) -> uses.add("'" + name + "' on " + Words.list(ids)));
    return uses.isEmpty() ? "" : " It is " + String.join("; ", uses) + ".";
  }

  /** Returns whether a code stands alone here, and has an operand on most parts that know it. */
  public static boolean takeAnOperand(Model model, int code) {
    Row here = model.commands.decode(code);
    if (here != null && here.operand != null) {
      return false;
    }
    // The variants of a series have one vote between them.
    Map<Command, Boolean> votes = new HashMap<>();
    rows(model, code).values().forEach(row -> votes.put(row.command, row.operand != null));
    return 2 * Collections.frequency(votes.values(), true) > votes.size();
  }

  private static Map<String, Row> rows(Model model, int code) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (ModelledPart part : model.part.catalogParts()) {
      Row row = usable(part, code);
      if (row != null && !part.id().equals(model.part.id())) {
        rows.put(part.id(), row);
      }
    }
    return rows;
  }

  /** Another part's faulty plug-in must not throw into this chip's bus. */
  private static @Nullable Row usable(ModelledPart part, int code) {
    try {
      return part.commandTable().usable(code);
    } catch (SegcomException e) {
      return null;
    }
  }
}
