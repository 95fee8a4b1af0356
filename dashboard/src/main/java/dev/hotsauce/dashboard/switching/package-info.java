/** The page for importing from another bot, and for exporting. */
@NullMarked
package dev.hotsauce.dashboard.switching;

import org.jspecify.annotations.NullMarked;
