/** The benchmark of the whole system. */
@NullMarked
package dev.hotsauce.trials.bench;

import org.jspecify.annotations.NullMarked;
