package net.emustudio.plugins.cpu.intel8080.api;

import net.emustudio.emulib.plugins.cpu.CPUContext;
import net.emustudio.emulib.plugins.device.DeviceContext;

/** Stands in for the unpublished type of this name in emuStudio 0.41. */
public interface Context8080 extends CPUContext {
  boolean attachDevice(DeviceContext<Byte> device, int port);

  void detachDevice(int port);
}
