package dev.segcom.devices.catalog;

import dev.segcom.api.Catalog;
import dev.segcom.api.LcdModule;
import dev.segcom.api.Part;
import dev.segcom.api.SegcomException;
import dev.segcom.api.internal.Words;
import dev.segcom.api.spi.Datasheet;
import dev.segcom.api.spi.DatasheetProvider;
import dev.segcom.devices.chips.BuiltInChips;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * segcom's own chips and modules, then those of plug-ins. Its own are not found as a service, since
 * a shaded jar keeps only one of several provider files.
 */
public final class PartCatalog implements Catalog {
  /**
   * The names of the first release. A plug-in takes any other name from a built-in chip, since it
   * may have had that name first.
   */
  private static final Pattern RESERVED =
      Pattern.compile("sed153\\d.*|splc501c|sl20t0081|lc73101c|s6b0719");

  /** Every module keeps its catalog alive, and all those that have no plug-ins are alike. */
  private static final PartCatalog PLAIN = new PartCatalog(new PlugIns());

  private final List<DatasheetPart> builtIn = new ArrayList<>();
  private final List<DatasheetPart> addedParts = new ArrayList<>();
  private final Map<String, LcdModule> addedModules = new LinkedHashMap<>();
  private final PlugIns plugIns;

  /** Returns the catalog with the plug-ins that a class loader sees. */
  public static PartCatalog of(ClassLoader loader) {
    PlugIns plugIns = new PlugIns(loader);
    return plugIns.isEmpty() ? PLAIN : new PartCatalog(plugIns);
  }

  private PartCatalog(PlugIns plugIns) {
    this.plugIns = plugIns;
    for (Datasheet datasheet : new BuiltInChips().datasheets()) {
      builtIn.add(new DatasheetPart(this, datasheet));
    }
    plugIns.each(DatasheetProvider::datasheets, this::addPart);
    // After all the chips, since a module may carry another plug-in's.
    plugIns.each(provider -> ModuleText.sections("modules()", provider.modules()), this::addModule);
  }

  private void addPart(Datasheet datasheet) {
    DatasheetPart part = new DatasheetPart(this, datasheet);
    Map<String, DatasheetPart> byName = byName();
    for (String name : part.names()) {
      DatasheetPart holder = byName.get(name);
      if (holder != null && (!builtIn.contains(holder) || RESERVED.matcher(name).matches())) {
        throw new SegcomException(
            "two chips are named '" + name + "'; remove one of their plug-ins");
      }
    }
    addedParts.add(part);
  }

  private Map<String, DatasheetPart> byName() {
    Map<String, DatasheetPart> byName = new LinkedHashMap<>();
    for (List<DatasheetPart> parts : List.of(builtIn, addedParts)) {
      for (DatasheetPart part : parts) {
        part.names().forEach(name -> byName.put(name, part));
      }
    }
    return byName;
  }

  private void addModule(ModuleText section) {
    LcdModule module = new DescribedModule(section, this::part).checked();
    if (addedModules.putIfAbsent(module.id(), module) != null) {
      throw new SegcomException(
          "two modules are named '" + module.id() + "'; remove one of their plug-ins");
    }
  }

  List<DatasheetPart> datasheetParts() {
    List<DatasheetPart> parts = new ArrayList<>();
    byName()
        .forEach(
            (name, part) -> {
              if (name.equals(part.id())) {
                parts.add(part);
              }
            });
    return parts;
  }

  @Override
  public List<Part> parts() {
    return List.copyOf(datasheetParts());
  }

  @Override
  public DatasheetPart part(String id) {
    DatasheetPart part = byName().get(Words.key(id));
    if (part == null) {
      throw new SegcomException(unknown().chip(id));
    }
    return part;
  }

  @Override
  public List<LcdModule> modules() {
    return List.copyOf(modulesById().values());
  }

  @Override
  public LcdModule module(String name, Path folder) {
    if (ModuleFile.isNamedBy(name)) {
      return new DescribedModule(ModuleFile.read(name, folder), this::part).checked();
    }
    LcdModule module = modulesById().get(Words.key(name));
    if (module == null) {
      throw new SegcomException(unknown().module(name));
    }
    return module;
  }

  /** They are read on demand, so that a host that names a chip does not pay for them. */
  private Map<String, LcdModule> modulesById() {
    Map<String, LcdModule> modules = new LinkedHashMap<>();
    for (ModuleText section : ModuleFile.builtIn()) {
      modules.put(section.id(), new DescribedModule(section, this::builtInPart));
    }
    modules.putAll(addedModules);
    return modules;
  }

  /** A built-in module's straps are those of the built-in chip, whoever has taken its name. */
  private Part builtInPart(String id) {
    for (DatasheetPart part : builtIn) {
      if (part.names().contains(id)) {
        return part;
      }
    }
    return part(id);
  }

  private UnknownName unknown() {
    return new UnknownName(byName(), modules(), problems());
  }

  @Override
  public List<String> problems() {
    return plugIns.problems();
  }
}
