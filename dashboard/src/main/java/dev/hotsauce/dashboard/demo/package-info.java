/** A round of hot potato with simulated players, for a newcomer. It exists only beside the simulator. */
@NullMarked
package dev.hotsauce.dashboard.demo;

import org.jspecify.annotations.NullMarked;
