package dev.segcom.devices.catalog;

import dev.segcom.api.Command;
import dev.segcom.api.Lcd;
import dev.segcom.api.Option;
import dev.segcom.api.SegcomException;
import dev.segcom.api.internal.Words;
import dev.segcom.api.spi.Datasheet;
import dev.segcom.devices.model.CommandTable;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.ModelledPart;
import dev.segcom.devices.model.Options;
import dev.segcom.devices.panel.PanelBuilder;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A datasheet as a host sees it. */
final class DatasheetPart implements ModelledPart {
  private final PartCatalog catalog;
  private final Datasheet datasheet;
  private final String id;
  private final List<String> aliases;
  private final List<String> names;
  private volatile @Nullable CommandTable commandTable;

  DatasheetPart(PartCatalog catalog, Datasheet datasheet) {
    this.catalog = catalog;
    this.datasheet = datasheet;
    id = Words.key(datasheet.id());
    aliases = List.copyOf(datasheet.aliases());
    Set<String> keys = new LinkedHashSet<>(List.of(id));
    for (String alias : aliases) {
      keys.add(Words.key(alias));
    }
    names = List.copyOf(keys);
  }

  /** Returns its id, then its aliases, as names are compared. */
  List<String> names() {
    return names;
  }

  @Override
  public Model model(Map<String, String> own, Map<String, String> inherited, boolean slave) {
    Model model = new Model(this, new Options(id(), own, inherited), slave);
    try {
      datasheet.describe(model);
      model.finish();
    } catch (SegcomException e) {
      throw e;
    } catch (LinkageError | RuntimeException e) {
      throw new SegcomException("the datasheet of " + id() + " is faulty: " + e.getMessage(), e);
    }
    return model;
  }

  @Override
  public CommandTable commandTable() {
    CommandTable table = commandTable;
    if (table == null) {
      table = defaultModel().commands;
      commandTable = table;
    }
    return table;
  }

  @Override
  public ModelledPart catalogPart(String id) {
    return catalog.part(id);
  }

  @Override
  public List<ModelledPart> catalogParts() {
    return List.copyOf(catalog.datasheetParts());
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public List<String> aliases() {
    return aliases;
  }

  @Override
  public String title() {
    return datasheet.title();
  }

  @Override
  public List<Option> options() {
    return defaultModel().options.declared();
  }

  @Override
  public List<Command> commands() {
    return defaultModel().commands.rows().stream().map(row -> row.command).toList();
  }

  @Override
  public Lcd.Builder builder() {
    return new PanelBuilder(this);
  }

  @Override
  public String toString() {
    return id();
  }
}
