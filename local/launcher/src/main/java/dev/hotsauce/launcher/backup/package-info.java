/** Saving an installation's data to one file, and bringing it back. */
@NullMarked
package dev.hotsauce.launcher.backup;

import org.jspecify.annotations.NullMarked;
