/** Fetching a page for a command, without letting chat reach the installation's own network. */
@NullMarked
package dev.hotsauce.trigger.fetch;

import org.jspecify.annotations.NullMarked;
