package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.chat.Level;

/** Who may see a page. Every route names one. */
public enum Guard {
    /** Anyone. No cookie is read or set. */
    PUBLIC,

    /** Anyone, signed in or not. */
    ANYONE,
    SIGNED_IN,

    /** These are levels in the page's channel. */
    MODERATOR,
    OWNER,
    OPERATOR;

    Level least() {
        return switch (this) {
            case PUBLIC, ANYONE, SIGNED_IN -> Level.VIEWER;
            case MODERATOR -> Level.MODERATOR;
            case OWNER -> Level.OWNER;
            case OPERATOR -> Level.OPERATOR;
        };
    }
}
