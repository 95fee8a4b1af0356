package dev.hotsauce.common.auth;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The way by which someone acts. */
public enum Via {
    API,
    DASHBOARD,
    CHAT;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
