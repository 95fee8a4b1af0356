/** Who a browser is, and what they may do. */
@NullMarked
package dev.hotsauce.dashboard.access;

import org.jspecify.annotations.NullMarked;
