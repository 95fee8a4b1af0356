/** HTTP calls to the other services, and to other bots. */
@NullMarked
package dev.hotsauce.trigger.outside;

import org.jspecify.annotations.NullMarked;
