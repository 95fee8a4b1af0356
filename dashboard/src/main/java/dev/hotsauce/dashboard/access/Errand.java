package dev.hotsauce.dashboard.access;

import java.time.Instant;

/**
 * A browser's trip to Twitch and back.
 *
 * @param state the OAuth state that it must come back with
 * @param returnTo a path of the dashboard
 */
public record Errand(String state, String returnTo, Instant expiresAt) {}
