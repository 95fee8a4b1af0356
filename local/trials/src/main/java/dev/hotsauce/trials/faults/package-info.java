/** The fault suite. */
@NullMarked
package dev.hotsauce.trials.faults;

import org.jspecify.annotations.NullMarked;
