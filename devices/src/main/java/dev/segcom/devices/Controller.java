package dev.segcom.devices;

import static dev.segcom.api.Register.ADC;
import static dev.segcom.api.Register.COLUMN;
import static dev.segcom.api.Register.PAGE;
import static dev.segcom.api.Register.READ_MODIFY_WRITE;
import static dev.segcom.api.Register.RESET_HELD;

import dev.segcom.api.BusCycle.Kind;
import dev.segcom.api.Clock;
import dev.segcom.api.Peripheral;
import dev.segcom.api.Protocol;
import dev.segcom.api.Register;
import dev.segcom.api.spi.Registers;
import dev.segcom.devices.Cycle.Refusal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The MPU side of a chip: it turns bus cycles into changes of registers and RAM. */
final class Controller implements Registers {
  final Model model;
  final DisplayRam ram;
  final ResetCircuit reset;
  final Straps straps;
  private final RegisterFile registers = new RegisterFile();
  private final Cycle cycle = new Cycle(this);

  /** The command whose operand is awaited, and its first byte. */
  private @Nullable Row pending;

  private int pendingCode;
  private Observer[] observers = {};

  /** Whether an observer must see each data write; the checks have a quicker way. */
  private boolean traced;

  Controller(Model model, Clock clock, DisplayRam ram) {
    this.model = model;
    this.ram = ram;
    reset = new ResetCircuit(clock, model.timing.reset(model.vdd).time());
    straps = new Straps(model);
    reset();
  }

  void write(boolean a0, int data) {
    boolean operand = pending != null;
    Row row = operand || a0 ? pending : model.commands.decode(data);
    Refusal refusal = refuseWrite(row);
    before(a0 ? Kind.DATA : Kind.COMMAND, data, refusal, row);
    if (refusal == Refusal.NONE) {
      reset.end();
      if (row == null) {
        if (a0) {
          ram.writeData(registers.get(PAGE), data);
        }
      } else if (operand) {
        pending = null;
        execute(row, row.value(pendingCode, data));
      } else if (row.operand == null) {
        execute(row, row.value(data, 0));
      } else {
        expectOperand(data);
      }
      publish(a0 && row == null);
    }
    after(data);
  }

  private Refusal refuseWrite(@Nullable Row row) {
    if (straps.mismatch()) {
      return Refusal.STRAPS;
    }
    if (reset.busy()) {
      return Refusal.RESETTING;
    }
    boolean held = get(RESET_HELD) != 0 && (row == null || !row.endsHeldReset);
    return held ? Refusal.RESET_HELD : Refusal.NONE;
  }

  private void execute(Row row, int value) {
    if (row.role == Row.Role.RESET) {
      model.resets.applyCommand(this);
      reset.start();
    }
    row.effect.apply(this, value);
  }

  int read(boolean a0) {
    Refusal refusal = refuseRead();
    before(a0 ? Kind.READ : Kind.STATUS, Peripheral.FLOATING, refusal, null);
    int data;
    if (refusal == Refusal.STRAPS || refusal == Refusal.SERIAL) {
      data = Peripheral.FLOATING;
    } else if (!a0) {
      data = model.status.read(this, refusal == Refusal.RESETTING);
    } else if (refusal == Refusal.NONE) {
      data = ram.readData(get(PAGE), get(READ_MODIFY_WRITE) == 0);
    } else {
      data = ram.holder();
    }
    publish();
    after(data);
    return data;
  }

  private Refusal refuseRead() {
    if (straps.mismatch()) {
      return Refusal.STRAPS;
    }
    if (straps.protocol() == Protocol.SERIAL) {
      return Refusal.SERIAL;
    }
    return reset.busy() ? Refusal.RESETTING : Refusal.NONE;
  }

  /** A whole pulse, with the reset time waited out. */
  void reset() {
    before(Kind.RESET, Peripheral.FLOATING, Refusal.NONE, null);
    model.resets.applyPin(this);
    pending = null;
    reset.end();
    publish();
    after(Peripheral.FLOATING);
  }

  /** Follows an edge of /RES. */
  void setResetLine(boolean low) {
    if (low) {
      reset();
    }
    reset.set(low, low ? ResetCircuit.OVER : 0);
    publish();
  }

  /** Must follow every change that does not come through a bus cycle. */
  void publish() {
    publish(false);
  }

  /** Once a data write has been served, nothing stands in the way of the next ones. */
  private void publish(boolean dataServed) {
    ram.publish(registers.get(PAGE), registers.get(ADC) != 0, dataServed && !traced);
  }

  @Nullable Row pending() {
    return pending;
  }

  /** Returns the first byte of a half-sent command, or -1. */
  int pendingCode() {
    return pending == null ? -1 : pendingCode;
  }

  /** Takes a value of {@link #pendingCode}. */
  void expectOperand(int code) {
    pending = code < 0 ? null : model.commands.decode(code);
    pendingCode = code;
  }

  @Override
  public int get(Register register) {
    return register == COLUMN ? ram.column() : registers.get(register);
  }

  @Override
  public void set(Register register, int value) {
    if (register == COLUMN) {
      ram.setColumn(value);
    } else {
      registers.set(register, value);
    }
  }

  void observe(Observer observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
    traced |= !(observer instanceof BusChecks);
    publish();
  }

  Observer[] observers() {
    return observers;
  }

  private void before(Kind kind, int data, Refusal refusal, @Nullable Row row) {
    for (Observer observer : observers) {
      cycle.kind = kind;
      cycle.data = data;
      cycle.refusal = refusal;
      cycle.row = row;
      cycle.operand = row != null && pending != null;
      observer.before(cycle);
    }
  }

  private void after(int data) {
    for (Observer observer : observers) {
      cycle.data = data;
      observer.after(cycle);
    }
  }
}
