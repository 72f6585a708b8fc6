/** What the emuStudio and usim devices share. It is not API, and may change in any release. */
@NullMarked
package dev.segcom.hosted;

import org.jspecify.annotations.NullMarked;
