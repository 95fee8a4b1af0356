/** Balances on their way in from a file, and the ledger on its way out to one. */
@NullMarked
package dev.hotsauce.points.exchange;

import org.jspecify.annotations.NullMarked;
