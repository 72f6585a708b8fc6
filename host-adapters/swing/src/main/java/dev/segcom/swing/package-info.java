/** The LCD as a Swing component, for any host. */
@NullMarked
package dev.segcom.swing;

import org.jspecify.annotations.NullMarked;
