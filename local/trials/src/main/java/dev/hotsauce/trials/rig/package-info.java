/** A stack of real processes that a trial starts, watches and breaks. */
@NullMarked
package dev.hotsauce.trials.rig;

import org.jspecify.annotations.NullMarked;
