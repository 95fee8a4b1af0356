/** Points that viewers earn, give and spend. The ledger itself is points-service's. */
@NullMarked
package dev.hotsauce.trigger.economy;

import org.jspecify.annotations.NullMarked;
