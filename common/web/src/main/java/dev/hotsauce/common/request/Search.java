package dev.hotsauce.common.request;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import jakarta.ws.rs.QueryParam;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The query parameter of a list that can be searched. Use it as a {@code @BeanParam}. */
public record Search(@QueryParam("q") @Nullable String q) {
    private static final int LONGEST = 200;

    /** Empty if everything is wanted. */
    public String text() {
        String text = q == null ? "" : ChatText.oneLine(q);
        if (text.length() > LONGEST) {
            throw new InvalidField("q", "must be at most " + LONGEST + " characters");
        }
        return text;
    }

    /** A condition in SQL: the expression holds the parameter of that number, in any case. */
    public static String within(String expression, int parameter) {
        String sought = "$" + parameter + "::text";
        return "(" + sought + " = '' OR strpos(lower((" + expression + ") COLLATE \"default\"), lower(" + sought
                + ")) > 0)";
    }

    public boolean finds(String text) {
        return text.toLowerCase(Locale.ROOT).contains(text().toLowerCase(Locale.ROOT));
    }
}
