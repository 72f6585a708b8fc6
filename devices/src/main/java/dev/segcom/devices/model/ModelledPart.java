package dev.segcom.devices.model;

import dev.segcom.api.Part;
import java.util.List;
import java.util.Map;

/** A part that can be described for a board, and that knows the others in its catalog. */
public interface ModelledPart extends Part {
  /** Returns the part with a board's options; a slave inherits those of its master. */
  Model model(Map<String, String> own, Map<String, String> inherited, boolean slave);

  default Model defaultModel() {
    return model(Map.of(), Map.of(), false);
  }

  /** Returns its commands with the default options, to look codes up in and not to run. */
  CommandTable commandTable();

  ModelledPart catalogPart(String id);

  List<ModelledPart> catalogParts();
}
