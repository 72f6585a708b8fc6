/**
 * An LCD for emulators built on Z80Processor. {@link dev.segcom.z80.Z80Adapter} adds one and
 * changes nothing else; {@link dev.segcom.z80.TimedZ80} also keeps exact time and takes interrupts.
 */
@NullMarked
package dev.segcom.z80;

import org.jspecify.annotations.NullMarked;
