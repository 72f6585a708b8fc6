package dev.segcom.devices.controller;

import static dev.segcom.api.Register.ADC;
import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.COLUMN_WRAP;
import static dev.segcom.api.Register.PAGE;
import static dev.segcom.api.Register.PAGE_WRAP;
import static dev.segcom.api.Register.READ_MODIFY_WRITE;
import static dev.segcom.api.Register.RESET_HELD;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Clock;
import dev.segcom.api.Peripheral;
import dev.segcom.api.Protocol;
import dev.segcom.api.Register;
import dev.segcom.api.spi.Description.Trait;
import dev.segcom.devices.controller.Cycle.Refusal;
import dev.segcom.devices.model.BitPattern;
import dev.segcom.devices.model.ChipRegisters;
import dev.segcom.devices.model.Model;
import dev.segcom.devices.model.RegisterFile;
import dev.segcom.devices.model.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The MPU side of a chip: it turns bus cycles into changes of registers and RAM. */
public final class Controller implements ChipRegisters {
  public final Model model;
  public final DisplayRam ram;
  public final ResetCircuit reset;
  public final Straps straps;
  public final PinInterface pins = new PinInterface(this);
  private final QuickPath quick;
  private final RegisterFile registers;
  private final Cycle cycle = new Cycle();

  /** The command whose operand is awaited, and its first byte. */
  private @Nullable Row pending;

  private int pendingCode;
  private Observer[] observers = {};
  private @Nullable Routine routine;

  Controller(Model model, Clock clock, QuickPath ram) {
    this.model = model;
    this.ram = ram;
    quick = ram;
    registers = model.resets.fresh();
    reset = new ResetCircuit(clock, model.timing.reset().time());
    straps = new Straps(model);
    reset();
  }

  void write(boolean a0, int data) {
    run(a0 ? Kind.DATA : Kind.COMMAND, data);
  }

  int read(boolean a0) {
    return run(a0 ? Kind.READ : Kind.STATUS, Peripheral.FLOATING);
  }

  /** Returns what {@link #read} would. */
  public int peek(boolean a0) {
    Refusal refusal = refuse(a0 ? Kind.READ : Kind.STATUS, null);
    if (refusal == Refusal.STRAPS || refusal == Refusal.SERIAL) {
      return Peripheral.FLOATING;
    }
    return a0 ? ram.holder() : model.status.read(this, refusal == Refusal.RESETTING);
  }

  /** Starts afresh. The seed of the RAM's noise is fixed, so that runs repeat. */
  public void powerOn(int seed) {
    reset();
    pins.clearShifter();
    ram.setHolder(0);
    Random noise = new Random(seed);
    for (int page = 0; page < model.pages(); page++) {
      for (int column = 0; column < model.columns; column++) {
        ram.set(page, column, model.noise ? noise.nextInt(256) : 0);
      }
    }
    publish();
  }

  /** A whole pulse, with the reset time waited out. */
  public void reset() {
    run(Kind.RESET, Peripheral.FLOATING);
  }

  /**
   * Returns the byte on the bus. Keep this in one piece: HotSpot does not inline a method of over
   * 325 bytes, and inlined it would double the cost of the cycles that take the quick path.
   */
  private int run(Kind kind, int sent) {
    settle();
    boolean operand = pending != null && isOperand(pending, kind, sent);
    Row row = operand ? pending : kind == Kind.COMMAND ? model.commands.decode(sent) : null;
    Refusal refusal = refuse(kind, row);
    for (Observer observer : observers) {
      cycle.kind = kind;
      cycle.data = sent;
      cycle.refusal = refusal;
      cycle.row = row;
      cycle.operand = operand;
      observer.before(cycle);
    }
    boolean served = refusal == Refusal.NONE;
    int data = sent;
    if (served) {
      switch (kind) {
        case COMMAND, DATA -> accept(kind, row, operand, sent);
        case READ -> data = readData();
        case STATUS -> data = model.status.read(this, false);
        case RESET -> {
          model.resets.applyPin(this);
          pending = null;
          reset.end();
        }
      }
    } else if (refusal == Refusal.RESETTING) {
      data = kind == Kind.STATUS ? model.status.read(this, true) : dataInReset(kind, sent);
    }
    publish();
    for (Observer observer : observers) {
      cycle.data = data;
      observer.after(cycle);
    }
    openIfReady();
    return data;
  }

  private boolean isOperand(Row awaiting, Kind kind, int sent) {
    if (kind != Kind.COMMAND || !model.has(Trait.RESET_COMMAND_CANCELS_OPERAND)) {
      return kind == Kind.COMMAND || kind == Kind.DATA;
    }
    Row spelt = model.commands.decode(sent);
    BitPattern operand = awaiting.operand;
    return spelt == null
        || spelt.role != Row.Role.RESET
        || operand == null
        || operand.matches(sent);
  }

  private int dataInReset(Kind kind, int sent) {
    return kind == Kind.READ ? ram.holder() : sent;
  }

  private Refusal refuse(Kind kind, @Nullable Row row) {
    boolean read = kind == Kind.READ || kind == Kind.STATUS;
    if (kind == Kind.RESET) {
      return Refusal.NONE;
    }
    if (straps.mismatch()) {
      return Refusal.STRAPS;
    }
    if (read && straps.protocol() == Protocol.SERIAL) {
      return Refusal.SERIAL;
    }
    if (reset.busy()) {
      return Refusal.RESETTING;
    }
    boolean held = !read && get(RESET_HELD) != 0 && (row == null || !row.endsHeldReset());
    return held ? Refusal.RESET_HELD : Refusal.NONE;
  }

  private void accept(Kind kind, @Nullable Row row, boolean operand, int data) {
    reset.end();
    if (row == null) {
      if (kind == Kind.DATA) {
        writeData(data);
      }
    } else if (operand) {
      pending = null;
      execute(row, row.value(pendingCode, data));
    } else if (row.operand == null) {
      pending = null;
      execute(row, row.value(data, 0));
    } else {
      expectOperand(data);
    }
  }

  private void writeData(int data) {
    boolean wrap = wrapsNow();
    ram.writeData(data);
    if (wrap) {
      wrap();
    }
  }

  private int readData() {
    boolean wrap = wrapsNow();
    int data = ram.readData(registers.get(READ_MODIFY_WRITE) == 0);
    if (wrap) {
      wrap();
    }
    return data;
  }

  /** Returns whether column 0 follows the last column. */
  public boolean wraps() {
    return registers.get(COLUMN_WRAP) != 0 && registers.get(READ_MODIFY_WRITE) == 0;
  }

  private boolean wrapsNow() {
    return wraps() && ram.column() == model.columns - 1;
  }

  private void wrap() {
    ram.setColumn(0);
    if (registers.get(PAGE_WRAP) != 0) {
      int next = ram.page() + 1;
      ram.setPage(next < model.pages() ? next : 0);
    }
  }

  private void execute(Row row, int value) {
    if (row.role == Row.Role.RESET) {
      model.resets.applyCommand(this);
      if (!model.has(Trait.RESET_COMMAND_TAKES_NO_TIME)) {
        reset.start();
      }
    }
    cycle.failure = row.apply(this, value);
  }

  /** Follows an edge of /RES. */
  void setResetLine(boolean low) {
    if (low) {
      reset();
    }
    reset.set(low, low ? ResetCircuit.OVER : 0);
    publish();
  }

  /**
   * Brings the observers up to date, and has the next cycle come to them in full. It must precede a
   * look at what they know, and every change that does not come through a bus cycle.
   */
  public void settle() {
    quick.close();
  }

  /** Must follow every change that does not come through a bus cycle. */
  public void publish() {
    settle();
    ram.setMirrored(registers.get(ADC) != 0);
    ram.publish();
  }

  /** No routine cycle can make a ready chip anything else. */
  private void openIfReady() {
    boolean resetting = reset.lineLow() || reset.running() || registers.get(RESET_HELD) != 0;
    if (resetting || pending != null || straps.mismatch()) {
      return;
    }
    if (observers.length == 0) {
      quick.open(this, null);
    } else if (observers.length == 1 && routine != null && routine.takesRoutine()) {
      quick.open(this, routine);
    }
  }

  public @Nullable Row pending() {
    return pending;
  }

  /** Returns the first byte of a half-sent command, or -1. */
  public int pendingCode() {
    return pending == null ? -1 : pendingCode;
  }

  /** Takes a value of {@link #pendingCode}. */
  void expectOperand(int code) {
    pending = code < 0 ? null : model.commands.decode(code);
    pendingCode = code;
  }

  @Override
  public int get(Register register) {
    return register == COLUMN
        ? ram.column()
        : register == PAGE ? ram.page() : registers.get(register);
  }

  @Override
  public void set(Register register, int value) {
    if (register == COLUMN) {
      ram.setColumn(value & 0xFF);
    } else if (register == PAGE) {
      ram.setPage(value & 0xFF);
    } else {
      registers.set(register, value);
    }
  }

  @Override
  public List<String> own() {
    return registers.own();
  }

  @Override
  public int get(String own) {
    return registers.get(own);
  }

  @Override
  public void set(String own, int value) {
    registers.set(own, value);
  }

  public void observe(Observer observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
    if (observer instanceof Routine brief) {
      routine = brief;
    }
    publish();
  }

  Observer[] observers() {
    return observers;
  }
}
