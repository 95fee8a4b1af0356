/** The description of the whole REST API. */
@NullMarked
package dev.hotsauce.dashboard.reference;

import org.jspecify.annotations.NullMarked;
