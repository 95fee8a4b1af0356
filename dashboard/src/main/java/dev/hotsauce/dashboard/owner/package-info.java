/** What only a channel's owner sees. */
@NullMarked
package dev.hotsauce.dashboard.owner;

import org.jspecify.annotations.NullMarked;
