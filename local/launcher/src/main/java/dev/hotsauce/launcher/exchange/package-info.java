/** The commands that import into a channel and export from it, through the API. */
@NullMarked
package dev.hotsauce.launcher.exchange;

import org.jspecify.annotations.NullMarked;
