package dev.hotsauce.trigger.moderation;

import dev.hotsauce.common.action.ActionBody;
import dev.hotsauce.common.action.Priority;
import dev.hotsauce.common.channel.BridgeIds;
import dev.hotsauce.common.chat.CommandLine;
import dev.hotsauce.common.chat.Level;
import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.module.Line;
import dev.hotsauce.common.module.Turn;
import dev.hotsauce.trigger.builtin.BuiltIn;
import dev.hotsauce.trigger.rule.Kind;
import dev.hotsauce.trigger.rule.RuleKey;
import dev.hotsauce.trigger.rule.Scene;
import dev.hotsauce.trigger.rule.Step;
import dev.hotsauce.trigger.state.Change;
import dev.hotsauce.trigger.state.ChannelState;
import dev.hotsauce.trigger.state.People;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What moderators do about one viewer: permit, pardon, purge, or make a regular. */
final class ViewerCommands {
    enum Says implements Line {
        USER_USAGE("Usage: @1@ <user>"),
        USER_UNKNOWN("Nothing changed: I could not find that user."),
        PERMITTED("@@1@, the filters will let you through for @2@ seconds."),
        STRIKES_CLEARED("Cleared the strikes of @1@."),
        PURGE_REASON("Purged by @1@"),
        REGULARS_USAGE("Usage: @1@ add <user> or @1@ remove <user>"),
        REGULAR_ADDED("Added @1@ to the regulars."),
        REGULAR_REMOVED("Removed @1@ from the regulars."),
        NOT_A_REGULAR("Nothing changed: @1@ is not a regular."),
        REGULARS_FULL("Nothing changed: there are @1@ regulars already.");

        private final String defaultText;

        Says(String defaultText) {
            this.defaultText = defaultText;
        }

        @Override
        public String defaultText() {
            return defaultText;
        }
    }

    private static final String PERMIT = "permit";
    private static final String REGULARS = "regulars";

    static final List<BuiltIn> COMMANDS = List.of(
            aboutAViewer(
                    PERMIT,
                    "Lets a user past the filters for 180 seconds, and clears their strikes and timeout",
                    ViewerCommands::permit),
            aboutAViewer("clearstrikes", "Clears a user's strikes", ViewerCommands::clearStrikes),
            aboutAViewer("p", "Clears a user's lines with a timeout of one second", ViewerCommands::purge),
            new BuiltIn(
                    BuiltIn.spec(REGULARS, Level.MODERATOR, "Adds or removes a regular, whom the filters spare"),
                    List.of(BuiltIn.usage(Says.REGULARS_USAGE, "(add|remove) .+")),
                    scene -> withViewer(scene, 1, ViewerCommands::editRegulars)));

    private ViewerCommands() {}

    /** A line that follows {@code !permit} at once must not be punished because the login is still being looked up. */
    static boolean isAboutToPermit(Viewer viewer, ChannelState state) {
        return lookingUp(PERMIT, state)
                .anyMatch(words -> loginIn(words, 0, viewer.id()).equals(viewer.login()));
    }

    /** The same for {@code !regulars add}. */
    static boolean isAboutToList(Viewer viewer, ChannelState state) {
        return lookingUp(REGULARS, state)
                .anyMatch(words -> adds(words) && loginIn(words, 1, viewer.id()).equals(viewer.login()));
    }

    private static Stream<List<String>> lookingUp(String command, ChannelState state) {
        RuleKey key = new RuleKey(Kind.BUILT_IN, Moderation.MODULE + "." + command);
        return state.runs().values().stream()
                .filter(run -> run.rule().equals(key))
                .map(run -> run.facts().arguments());
    }

    private static BuiltIn aboutAViewer(String name, String description, BiConsumer<Scene, Viewer> deed) {
        return new BuiltIn(
                BuiltIn.spec(name, Level.MODERATOR, description),
                List.of(BuiltIn.usage(Says.USER_USAGE, ".+")),
                scene -> withViewer(scene, 0, deed));
    }

    private static List<Step> withViewer(Scene scene, int argument, BiConsumer<Scene, Viewer> deed) {
        scene.viewerNamed(loginIn(
                        scene.facts().arguments(),
                        argument,
                        scene.turn().settings().id()))
                .ifPresentOrElse(viewer -> deed.accept(scene, viewer), () -> say(scene, Says.USER_UNKNOWN));
        return List.of();
    }

    /** The id, of the channel or of anyone in it, tells whether this is another chat, where a name may hold spaces. */
    private static String loginIn(List<String> words, int argument, String id) {
        List<String> name = words.subList(argument, BridgeIds.isBridged(id) ? words.size() : argument + 1);
        return CommandLine.fold(String.join(" ", name)).replaceFirst("^@(?=.)", "");
    }

    private static boolean adds(List<String> words) {
        return words.get(0).equalsIgnoreCase("add");
    }

    private static void permit(Scene scene, Viewer viewer) {
        Turn<Change> turn = scene.turn();
        scene.state().moderation().standings().set(viewer.id(), Standing.permitted(turn.now()), turn);
        turn.act(scene.rule().name(), Priority.MODERATION, new ActionBody.Unban(viewer, /* timeoutOnly= */ true, null));
        say(scene, Says.PERMITTED, viewer.displayName(), Standing.PERMIT.toSeconds());
    }

    private static void clearStrikes(Scene scene, Viewer viewer) {
        scene.state().moderation().standings().clearStrikes(viewer.id(), scene.turn());
        say(scene, Says.STRIKES_CLEARED, viewer.login());
    }

    private static void purge(Scene scene, Viewer viewer) {
        String reason = scene.turn().text(Says.PURGE_REASON, scene.facts().userLogin());
        scene.turn().act(scene.rule().name(), Priority.MODERATION, new ActionBody.Timeout(viewer, 1, reason));
    }

    private static void editRegulars(Scene scene, Viewer viewer) {
        ChannelState state = scene.state();
        boolean add = adds(scene.facts().arguments());
        boolean listed = state.lists(People.REGULARS, viewer.id());
        if (!add && !listed) {
            say(scene, Says.NOT_A_REGULAR, viewer.login());
        } else if (!listed && state.sizeOf(People.REGULARS) >= People.MOST) {
            say(scene, Says.REGULARS_FULL, People.MOST);
        } else {
            state.restore(People.REGULARS, viewer.id(), add);
            scene.keepEdit(new Change.Moderated(new ModerationChange.RegularListed(viewer, add)));
            if (add) {
                state.moderation().standings().clearStrikes(viewer.id(), scene.turn());
            }
            say(scene, add ? Says.REGULAR_ADDED : Says.REGULAR_REMOVED, viewer.login());
        }
    }

    private static void say(Scene scene, Says line, Object... arguments) {
        scene.say(scene.turn().text(line, arguments), null);
    }
}
