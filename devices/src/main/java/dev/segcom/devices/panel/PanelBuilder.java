package dev.segcom.devices.panel;

import dev.segcom.api.Clock;
import dev.segcom.api.Finding;
import dev.segcom.api.Lcd;
import dev.segcom.api.Locator;
import dev.segcom.api.SegcomException;
import dev.segcom.api.internal.Words;
import dev.segcom.devices.checks.Checks;
import dev.segcom.devices.controller.Uptime;
import dev.segcom.devices.glass.Display;
import dev.segcom.devices.glass.Drive;
import dev.segcom.devices.glass.Glass;
import dev.segcom.devices.glass.Optics;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.ModelledPart;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers a module's description and wires it up. */
public final class PanelBuilder implements Lcd.Builder {
  private static final int MAX_CHIPS = 8;
  private static final double MIN_VOP = 1;
  private static final double MAX_VOP = 30;
  private static final int MAX_BIAS = 16;
  private static final int MAX_DUTY = 255;
  private static final Duration MAX_RESPONSE = Duration.ofSeconds(10);

  private record Slave(String partId, Map<String, String> options) {}

  private final ModelledPart part;
  private final Map<String, String> options = new LinkedHashMap<>();
  private final List<Slave> slaves = new ArrayList<>();
  private final List<Consumer<Finding>> listeners = new ArrayList<>();
  private @Nullable String seg;
  private @Nullable String com;
  private OptionalDouble vop = OptionalDouble.empty();
  private OptionalInt bias = OptionalInt.empty();
  private OptionalInt duty = OptionalInt.empty();
  private Duration response = Duration.ZERO;
  private @Nullable Clock clock;
  private boolean checks;
  private @Nullable Locator locator;

  public PanelBuilder(ModelledPart part) {
    this.part = part;
  }

  @Override
  public Lcd.Builder option(String key, String value) {
    options.put(Words.key(key), value);
    return this;
  }

  @Override
  public Lcd.Builder slave(String partId) {
    return slave(partId, Map.of());
  }

  @Override
  public Lcd.Builder slave(String partId, Map<String, String> own) {
    Map<String, String> keyed = new TreeMap<>();
    own.forEach((key, value) -> keyed.put(Words.key(key), value));
    slaves.add(new Slave(partId, keyed));
    return this;
  }

  @Override
  public Lcd.Builder seg(String outputs) {
    seg = outputs;
    return this;
  }

  @Override
  public Lcd.Builder com(String lines) {
    com = lines;
    return this;
  }

  @Override
  public Lcd.Builder vop(double volts) {
    vop = OptionalDouble.of(volts);
    return this;
  }

  @Override
  public Lcd.Builder bias(int n) {
    bias = OptionalInt.of(n);
    return this;
  }

  @Override
  public Lcd.Builder duty(int n) {
    duty = OptionalInt.of(n);
    return this;
  }

  @Override
  public Lcd.Builder response(Duration timeConstant) {
    response = timeConstant;
    return this;
  }

  @Override
  public Lcd.Builder clock(Clock source) {
    clock = source;
    return this;
  }

  @Override
  public Lcd.Builder checks() {
    checks = true;
    return this;
  }

  @Override
  public Lcd.Builder checks(Locator places) {
    locator = places;
    return checks();
  }

  @Override
  public Lcd.Builder onFinding(Consumer<Finding> listener) {
    listeners.add(listener);
    return checks();
  }

  @Override
  public Lcd build() {
    refuseNonsense();
    List<Model> models = new ArrayList<>();
    models.add(part.model(options, Map.of(), false));
    for (Slave slave : slaves) {
      models.add(part.catalogPart(slave.partId).model(slave.options, options, true));
    }
    if (models.size() > 1) {
      models.forEach(Model::requireCompany);
    }
    vop.ifPresent(models.get(0).supply::suit);
    Glass glass = new Glass(models, seg, com);
    Clock time = clock == null ? Clock.NONE : clock;
    List<LcdChip> chips = new ArrayList<>();
    for (Model model : models) {
      LcdChip chip = new LcdChip(model, time, chips.isEmpty() ? null : chips.get(0));
      chips.add(chip);
      model.wired();
      if (model.noise) {
        chip.controller.powerOn(chips.size());
      }
    }
    List<Drive> drives = chips.stream().map(chip -> chip.drive).toList();
    Display display =
        new Display(drives, glass, new Optics(drives.get(0), vop, bias, duty), new Uptime(time));
    Checks watching = checks ? new Checks(display, time, locator, List.copyOf(listeners)) : null;
    for (int i = 0; watching != null && i < chips.size(); i++) {
      chips.get(i).attach(watching.of(i));
    }
    // Without a clock the dots would never arrive.
    if (clock != null && !response.isZero()) {
      display.lag(response.toNanos());
    }
    return new Panel(chips, display, watching);
  }

  private void refuseNonsense() {
    if (slaves.size() >= MAX_CHIPS) {
      throw new SegcomException("a glass has at most " + MAX_CHIPS + " chips");
    }
    double volts = vop.orElse(MIN_VOP);
    if (Double.isNaN(volts) || volts < MIN_VOP || volts > MAX_VOP) {
      throw new SegcomException("vop is a voltage from 1 to 30, not " + volts);
    }
    requireRatio("bias", bias, MAX_BIAS);
    requireRatio("duty", duty, MAX_DUTY);
    if (response.isNegative() || response.compareTo(MAX_RESPONSE) > 0) {
      throw new SegcomException("the response time is from 0 to 10 s");
    }
  }

  private void requireRatio(String name, OptionalInt given, int most) {
    int n = given.orElse(2);
    if (n < 2 || n > most) {
      throw new SegcomException(name + " is the n of 1/n, from 2 to " + most + ", not " + n);
    }
    if (given.isPresent() && vop.isEmpty()) {
      throw new SegcomException(name + " says where the glass's vop is meant; give vop too");
    }
  }
}
