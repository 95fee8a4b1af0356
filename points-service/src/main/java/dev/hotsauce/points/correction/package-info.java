/** Putting the ledger right: reversing what was wrong, and erasing a viewer. */
@NullMarked
package dev.hotsauce.points.correction;

import org.jspecify.annotations.NullMarked;
