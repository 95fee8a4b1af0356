package dev.hotsauce.dashboard.page;

import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.dashboard.access.Standing;
import dev.hotsauce.dashboard.access.Ticket;
import java.util.List;
import java.util.Optional;

/**
 * What surrounds a page. A text that does not apply is empty.
 *
 * @param here the page's own path
 * @param base the path below which its channel's pages are
 */
record Frame(
        String title,
        String user,
        boolean operator,
        String csrf,
        String channel,
        String level,
        String here,
        String base,
        String search,
        String notice,
        List<Menu.Group> menu) {
    static Frame of(Visit visit, String title) {
        String here = visit.exchange().normalizedPath();
        String channel = channelOf(visit);
        Optional<Standing> standing = visit.standing();
        Level level = standing.map(known -> known.levelIn(channel)).orElse(Level.VIEWER);
        return new Frame(
                title,
                standing.map(Standing::name).orElse(""),
                level == Level.OPERATOR,
                visit.ticket().map(Ticket::csrf).orElse(""),
                channel,
                level.label(),
                here,
                "/channels/" + channel,
                visit.query("q"),
                Notice.textOf(visit.query("notice")),
                Menu.around(here, channel, level));
    }

    /** The page that says that a login is misspelt needs a frame too. */
    private static String channelOf(Visit visit) {
        try {
            return visit.channel();
        } catch (InvalidField misspelt) {
            return "";
        }
    }
}
