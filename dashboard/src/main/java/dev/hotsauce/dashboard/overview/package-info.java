/** A channel at a glance. */
@NullMarked
package dev.hotsauce.dashboard.overview;

import org.jspecify.annotations.NullMarked;
