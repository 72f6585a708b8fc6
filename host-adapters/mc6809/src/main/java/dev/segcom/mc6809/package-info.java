/**
 * A Motorola 6809 ({@link dev.segcom.mc6809.Mc6809}), and an adapter that puts an LCD on the bus of
 * this or any other 6809 core ({@link dev.segcom.mc6809.Mc6809Adapter}).
 */
@NullMarked
package dev.segcom.mc6809;

import org.jspecify.annotations.NullMarked;
