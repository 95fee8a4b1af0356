/** The whole installation, for its operator. */
@NullMarked
package dev.hotsauce.dashboard.operator;

import org.jspecify.annotations.NullMarked;
