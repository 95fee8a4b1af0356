/** The people who are signed in to the dashboard, and what Twitch says that they moderate. */
@NullMarked
package dev.hotsauce.ingest.session;

import org.jspecify.annotations.NullMarked;
