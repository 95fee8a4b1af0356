package dev.hotsauce.common.imports;

import dev.hotsauce.common.input.InvalidField;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters that every import has. Use it as a {@code @BeanParam}. */
public record ImportFlags(
        @QueryParam("preview") @Nullable String preview,
        @QueryParam("replace") @Nullable String replace) {
    public boolean isPreview() {
        return flag("preview", preview);
    }

    /** Whether balances become what the file says, whatever was won or spent here. */
    public boolean replaces() {
        return flag("replace", replace);
    }

    /** A misspelt "true" must not apply what was meant to be looked at. */
    private static boolean flag(String name, @Nullable String written) {
        if (written != null && !written.matches("(?i)true|false")) {
            throw new InvalidField(name, "must be true or false, not " + InvalidField.quote(written));
        }
        return Boolean.parseBoolean(written);
    }
}
