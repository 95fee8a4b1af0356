/** Balances and their histories. */
@NullMarked
package dev.hotsauce.dashboard.points;

import org.jspecify.annotations.NullMarked;
