/** Boots ROMs in JUnit 5 tests. Start at {@link dev.segcom.junit.SegcomExtension}. */
@NullMarked
package dev.segcom.junit;

import org.jspecify.annotations.NullMarked;
