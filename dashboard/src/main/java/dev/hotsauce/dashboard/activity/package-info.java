/** What the bot did, and what people changed. */
@NullMarked
package dev.hotsauce.dashboard.activity;

import org.jspecify.annotations.NullMarked;
