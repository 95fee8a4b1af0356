package dev.hotsauce.dashboard.editor;

import static dev.hotsauce.dashboard.form.Field.number;
import static dev.hotsauce.dashboard.form.Field.oneOf;
import static dev.hotsauce.dashboard.form.Field.option;
import static dev.hotsauce.dashboard.form.Field.rows;
import static dev.hotsauce.dashboard.form.Field.someOf;
import static dev.hotsauce.dashboard.form.Field.text;
import static dev.hotsauce.dashboard.form.Field.toggle;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.dashboard.form.Field;
import java.util.ArrayList;
import java.util.List;

/** Fields that several forms have. */
final class CommonFields {
    static final String VARIABLES =
            "It can hold variables, such as $(user), $(touser), $(1), $(count), $(game) and $(rand 1, 7).";

    static final Field ENABLED = toggle("enabled", "Switched on", true);
    static final Field COOLDOWN =
            number("cooldownSeconds", "Cooldown for everyone (seconds)").initially(0);
    static final Field USER_COOLDOWN =
            number("userCooldownSeconds", "Cooldown for each viewer (seconds)").initially(0);

    static final Field PHRASES = rows(
                    "phrases",
                    "Phrase",
                    text("text", "Text"),
                    oneOf(
                            "match",
                            "Match",
                            option("contains", "Contains"),
                            option("exact", "Exact"),
                            option("startsWith", "Starts with"),
                            option("endsWith", "Ends with"),
                            option("regex", "RegEx")),
                    toggle("wholeWord", "Whole word", false),
                    toggle("caseSensitive", "Case-sensitive", false))
            .help(
                    "Any one will do. Without “Whole word”, hello is found in helloworld too. A RegEx is written without slashes, and disregards that switch.");

    private CommonFields() {}

    static Field stream(String name) {
        return oneOf(
                name,
                "When the stream is",
                option("always", "Online or offline"),
                option("online", "Online"),
                option("offline", "Offline"));
    }

    /** Besides the levels, a channel's own commands can ask for these. */
    static Field audience() {
        return level(option("subscriber", "Subscribers"), option("vip", "VIPs"), option("regular", "Regulars"));
    }

    static Field level(Field.Option... others) {
        List<Field.Option> options = new ArrayList<>(List.of(option("viewer", "Everyone")));
        options.addAll(List.of(others));
        options.addAll(List.of(
                option("moderator", "Moderators"),
                option("admin", "Admins").from(Level.ADMIN),
                option("owner", "The broadcaster").from(Level.OWNER),
                option("operator", "Operators").from(Level.OPERATOR)));
        return oneOf("level", "Who may use it", options.toArray(Field.Option[]::new));
    }

    static Field roles(String name, String label) {
        return someOf(
                name,
                label,
                option("broadcaster", "Broadcaster"),
                option("moderator", "Moderators"),
                option("vip", "VIPs"),
                option("subscriber", "Subscribers"),
                option("viewer", "Other viewers"));
    }

    static Field exempt() {
        return someOf(
                        "exempt",
                        "Spare",
                        option("regular", "Regulars"),
                        option("vip", "VIPs"),
                        option("subscriber", "Subscribers"),
                        option("turbo", "Turbo users"))
                .help("Moderators are always spared.");
    }
}
