/**
 * What a host sees of an LCD. Start at {@link dev.segcom.api.Lcd}.
 *
 * <p>Hosts implement {@link dev.segcom.api.Clock}, {@link dev.segcom.api.Locator} and {@link
 * dev.segcom.api.BusListener}. The other interfaces are implemented by segcom and may gain methods.
 */
@NullMarked
package dev.segcom.api;

import org.jspecify.annotations.NullMarked;
