/**
 * How a chip is added: write a {@link dev.segcom.api.spi.Datasheet} and list its provider in {@code
 * META-INF/services/dev.segcom.api.spi.DatasheetProvider}. The engine supplies the bus, the pins,
 * the glass, save states and the checks.
 */
@NullMarked
package dev.segcom.api.spi;

import org.jspecify.annotations.NullMarked;
