/** What viewers do and see, through the simulator. */
@NullMarked
package dev.hotsauce.trials.twitch;

import org.jspecify.annotations.NullMarked;
