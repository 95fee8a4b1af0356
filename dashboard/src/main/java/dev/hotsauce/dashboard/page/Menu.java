package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.chat.Level;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The side menu, with only what a level may open. */
final class Menu {
    record Group(String title, List<Entry> entries) {}

    record Entry(String label, String href, boolean current) {}

    private record Item(String group, String label, String path, Level least) {}

    private static final List<Item> OF_A_CHANNEL = List.of(
            item("", "Overview", ""),
            item("", "Activity", "/activity"),
            item("", "Changes", "/changes"),
            item("Chat", "Commands", "/commands"),
            item("Chat", "Built-in commands", "/built-ins"),
            item("Chat", "Phrase triggers", "/triggers"),
            item("Chat", "Timers", "/timers"),
            item("Chat", "Rules", "/rules"),
            item("Chat", "Counters", "/counters"),
            item("Moderation", "Filters", "/filters"),
            item("Moderation", "Exemptions", "/filter-settings"),
            item("Moderation", "Regulars", "/regulars"),
            item("Moderation", "Other bots", "/bots"),
            item("Points and games", "Points", "/points"),
            item("Points and games", "Economy", "/economy-settings"),
            item("Points and games", "Game settings", "/game"),
            item("Points and games", "Points settings", "/points-settings"),
            item("Channel", "Modules", "/modules"),
            item("Channel", "Strings", "/strings"),
            item("Channel", "Admins", "/admins"),
            item("Channel", "Import and export", "/import"),
            new Item("Channel", "Settings", "/settings", Level.OWNER),
            new Item("Channel", "Twitch access", "/twitch", Level.OWNER),
            new Item("Channel", "API tokens", "/tokens", Level.OWNER));

    private static final List<Item> OF_THE_INSTALLATION = List.of(
            new Item("", "Channels", "/channels", Level.OPERATOR),
            new Item("", "Bot accounts", "/accounts", Level.OPERATOR),
            new Item("", "Services", "/services", Level.OPERATOR),
            new Item("", "Dead letters", "/dead-letters", Level.OPERATOR));

    private Menu() {}

    static List<Group> around(String here, String channel, Level level) {
        if (here.startsWith("/operator/")) {
            return groups(OF_THE_INSTALLATION, "/operator", here, level);
        }
        return here.startsWith("/channels/") && !channel.isEmpty()
                ? groups(OF_A_CHANNEL, "/channels/" + channel, here, level)
                : List.of();
    }

    private static List<Group> groups(List<Item> items, String base, String here, Level level) {
        Map<String, List<Entry>> byGroup = new LinkedHashMap<>();
        items.stream().filter(item -> level.includes(item.least())).forEach(item -> {
            String href = base + item.path();
            boolean current = here.equals(href) || (!item.path().isEmpty() && here.startsWith(href + "/"));
            byGroup.computeIfAbsent(item.group(), first -> new ArrayList<>())
                    .add(new Entry(item.label(), href, current));
        });
        return byGroup.entrySet().stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }

    private static Item item(String group, String label, String path) {
        return new Item(group, label, path, Level.MODERATOR);
    }
}
