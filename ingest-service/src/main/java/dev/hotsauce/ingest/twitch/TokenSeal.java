package dev.hotsauce.ingest.twitch;

import dev.hotsauce.common.crypto.Seal;
import java.util.Optional;

/** Encrypts a pair of Twitch's tokens for storing. */
public final class TokenSeal {
    private final Seal seal;

    public TokenSeal(String secret) {
        this.seal = new Seal(secret, "twitch-tokens");
    }

    /** The result opens only in the row of the same origin. */
    public byte[] seal(Tokens tokens, String origin) {
        return seal.seal(tokens.access() + "\n" + tokens.refresh(), origin);
    }

    /** Empty if it was sealed with another key. */
    public Optional<Tokens> open(byte[] sealed, String origin) {
        return seal.open(sealed, origin).map(text -> text.split("\n", 2)).map(pair -> new Tokens(pair[0], pair[1]));
    }
}
