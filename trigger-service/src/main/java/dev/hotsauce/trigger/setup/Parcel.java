package dev.hotsauce.trigger.setup;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.imports.ImportReport;
import dev.hotsauce.common.input.InvalidField;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;

/** What a file or another bot brings. */
public final class Parcel {
    /** For a command, the count is what {@code $(count)} last gave. */
    record Wanted(Piece piece, List<String> notes, long count) {}

    private final boolean strict;
    private final List<Wanted> wanted = new ArrayList<>();
    private final List<ImportReport.Skip> skipped = new ArrayList<>();
    private final Set<Section> whole = EnumSet.noneOf(Section.class);

    private Parcel(boolean strict) {
        this.strict = strict;
    }

    /** From another bot. What cannot be used is skipped, and the rest is added to what the channel has. */
    public static Parcel foreign() {
        return new Parcel(false);
    }

    /** From a setup's own file. One fault refuses all of it. */
    static Parcel own() {
        return new Parcel(true);
    }

    public void add(Piece piece, List<String> notes, long count) {
        wanted.add(new Wanted(piece, notes.stream().distinct().toList(), count));
    }

    public void add(Piece piece) {
        add(piece, List.of(), 0);
    }

    public void skip(String name, String reason) {
        skipped.add(new ImportReport.Skip(ChatText.shorten(ChatText.oneLine(name), 100), reason));
    }

    /** Runs a reader for one entry, which is skipped if that throws {@link InvalidField}. */
    public void tryTo(String name, Runnable read) {
        try {
            read.run();
        } catch (InvalidField unusable) {
            skip(name, "its " + unusable.getMessage());
        }
    }

    /** The logins of the people who came without an id. */
    List<String> unidentified() {
        return wanted.stream()
                .map(Wanted::piece)
                .filter(Parcel::lacksId)
                .map(Piece::name)
                .distinct()
                .toList();
    }

    void identify(Map<String, String> idsByLogin) {
        for (ListIterator<Wanted> each = wanted.listIterator(); each.hasNext(); ) {
            Piece person = each.next().piece();
            String id = idsByLogin.get(person.name());
            if (lacksId(person) && id != null) {
                each.set(new Wanted(new Piece(person.section(), person.name(), id), List.of(), 0));
            } else if (lacksId(person) && strict) {
                throw new InvalidField(person.path(), "is not a Twitch user");
            } else if (lacksId(person)) {
                each.remove();
                skip(person.name(), "Twitch has no such user");
            }
        }
    }

    /** What the channel has in that section, and the parcel does not, is to be removed. */
    void holdsAllOf(Section section) {
        whole.add(section);
    }

    boolean isAllOf(Section section) {
        return whole.contains(section);
    }

    boolean isStrict() {
        return strict;
    }

    List<Wanted> wanted() {
        return wanted;
    }

    List<ImportReport.Skip> skipped() {
        return skipped;
    }

    private static boolean lacksId(Piece piece) {
        return piece.section().shape == Section.Shape.PEOPLE && piece.value().equals("");
    }
}
