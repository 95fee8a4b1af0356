/** What every page shares: its guards, its frame and its rendering. */
@NullMarked
package dev.hotsauce.dashboard.page;

import org.jspecify.annotations.NullMarked;
