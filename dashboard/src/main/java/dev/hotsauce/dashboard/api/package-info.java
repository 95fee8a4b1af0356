/** The public REST API, as the pages call it. */
@NullMarked
package dev.hotsauce.dashboard.api;

import org.jspecify.annotations.NullMarked;
