/** The command line of the trials. */
@NullMarked
package dev.hotsauce.trials.cli;

import org.jspecify.annotations.NullMarked;
