/** The first page. */
@NullMarked
package dev.hotsauce.dashboard.home;

import org.jspecify.annotations.NullMarked;
