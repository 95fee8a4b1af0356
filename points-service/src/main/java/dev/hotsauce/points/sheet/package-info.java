/** Reads balances from the files that other bots and spreadsheets save. */
@NullMarked
package dev.hotsauce.points.sheet;

import org.jspecify.annotations.NullMarked;
