/** Signing in and out, and the trips to Twitch that it takes. */
@NullMarked
package dev.hotsauce.dashboard.signin;

import org.jspecify.annotations.NullMarked;
