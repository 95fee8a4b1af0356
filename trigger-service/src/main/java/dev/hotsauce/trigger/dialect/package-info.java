/** Other bots' variables and levels, and what they become here. */
@NullMarked
package dev.hotsauce.trigger.dialect;

import org.jspecify.annotations.NullMarked;
