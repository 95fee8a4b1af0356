/** Reads what other bots have, from a file or from their APIs. */
@NullMarked
package dev.hotsauce.trigger.imports;

import org.jspecify.annotations.NullMarked;
