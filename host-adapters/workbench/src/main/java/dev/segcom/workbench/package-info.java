/** The {@code segcom} command and its window. */
@NullMarked
package dev.segcom.workbench;

import org.jspecify.annotations.NullMarked;
