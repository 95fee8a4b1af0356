package dev.hotsauce.trigger.imports;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.trigger.dialect.Ranks;
import dev.hotsauce.trigger.filter.Exemption;
import dev.hotsauce.trigger.filter.Filter;
import dev.hotsauce.trigger.filter.FilterKind;
import dev.hotsauce.trigger.filter.Listing;
import dev.hotsauce.trigger.match.Needle;
import dev.hotsauce.trigger.match.Phrase;
import dev.hotsauce.trigger.rule.Audience;
import dev.hotsauce.trigger.rule.Specs;
import dev.hotsauce.trigger.setup.Parcel;
import dev.hotsauce.trigger.setup.Piece;
import dev.hotsauce.trigger.setup.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Nightbot's spam protection. Each filter gets the name that chat commands know its kind by. */
final class NightbotFilters {
    private static final Pattern REGEX = Pattern.compile("~/(.+)/([a-z]*)");
    private static final int USUAL_TIMEOUT = 600;

    private NightbotFilters() {}

    static void read(Entry entry, Parcel parcel) {
        List<String> notes = new ArrayList<>();
        Audience spared = Ranks.named(entry.has("exemptUserLevel") ? entry.text("exemptUserLevel") : "moderator");
        Map<String, Object> fields = new HashMap<>(
                switch (entry.text("_type").toLowerCase(Locale.ROOT)) {
                    case "blacklist" -> banned(entry, parcel);
                    case "links" ->
                        Map.of(
                                "kind",
                                FilterKind.LINKS,
                                "allow",
                                usable(
                                        entry.texts("whitelist"),
                                        "whitelist",
                                        parcel,
                                        host -> Listing.ALLOW.entry("entry", host.replaceFirst("/?\\*$", ""))));
                    case "emotes" ->
                        Map.of("kind", FilterKind.EMOTES, "max", entry.number("limit", 10, ChatText.LONGEST));
                    case "caps" -> share(FilterKind.CAPS, entry, notes);
                    case "symbols" -> share(FilterKind.SYMBOLS, entry, notes);
                    case "repetitions" ->
                        throw new InvalidField(
                                "type", "looks for words repeated within a line, which no filter here does");
                    default -> throw new InvalidField("type", "is unknown");
                });
        fields.put("enabled", entry.flag("enabled", true) && spared != Audience.VIEWER);
        fields.put(
                "timeoutSeconds",
                Math.max(1, entry.number("length", USUAL_TIMEOUT, ActionBody.LONGEST_TIMEOUT_SECONDS)));
        fields.put(
                "exempt",
                switch (spared) {
                    case SUBSCRIBER -> List.of(Exemption.SUBSCRIBER, Exemption.REGULAR, Exemption.VIP);
                    case REGULAR -> List.of(Exemption.REGULAR, Exemption.VIP);
                    case VIP -> List.of(Exemption.VIP);
                    default -> List.of();
                });
        if (!entry.flag("silent", true) || !entry.text("message").isEmpty()) {
            notes.add("It times out without a warning in chat. For one, give it strikes that warn.");
        }
        Filter filter = Specs.read(Specs.write(fields), Filter.class).tidied();
        parcel.add(new Piece(Section.FILTERS, filter.kind().stockName(), filter), notes, 0);
    }

    private static Map<String, Object> banned(Entry entry, Parcel parcel) {
        Map<Boolean, List<String>> byRegex =
                entry.texts("blacklist").stream().collect(Collectors.partitioningBy(REGEX.asMatchPredicate()));
        return Map.of(
                "kind", FilterKind.PHRASES,
                "words",
                        usable(
                                byRegex.getOrDefault(false, List.of()),
                                "blacklist",
                                parcel,
                                word -> Listing.WORDS.entry("entry", word)),
                "phrases",
                        usable(byRegex.getOrDefault(true, List.of()), "blacklist", parcel, NightbotFilters::pattern));
    }

    private static Phrase pattern(String written) {
        int end = written.lastIndexOf('/');
        Phrase phrase = new Phrase(written.substring(2, end), Phrase.Match.REGEX, false, written.indexOf('i', end) < 0);
        Needle.of("pattern", phrase, 0);
        return phrase;
    }

    /** Nightbot counts them, and a filter here weighs their share. A line that is too short to pass its limit passes here too. */
    private static Map<String, Object> share(FilterKind kind, Entry entry, List<String> notes) {
        long limit = Math.max(1, entry.number("limit", 8, ChatText.LONGEST - 1) + 1);
        notes.add("It goes by their share of a line of " + limit + " or more, and not by their number.");
        return Map.of("kind", kind, "minLength", limit);
    }

    private static <T> List<T> usable(List<String> written, String list, Parcel parcel, Function<String, T> read) {
        List<T> entries = new ArrayList<>();
        written.forEach(each -> parcel.tryTo(list + ": " + each, () -> entries.add(read.apply(each))));
        return entries;
    }
}
