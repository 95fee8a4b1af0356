/** What a channel looks like from outside: its stream, its pace and its commands. */
@NullMarked
package dev.hotsauce.trigger.overview;

import org.jspecify.annotations.NullMarked;
