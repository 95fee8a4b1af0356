/** A channel's whole setup as one value: to write out, to compare with a file, and to change in one go. */
@NullMarked
package dev.hotsauce.trigger.setup;

import org.jspecify.annotations.NullMarked;
