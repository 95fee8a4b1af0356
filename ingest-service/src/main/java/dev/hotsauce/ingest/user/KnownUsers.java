package dev.hotsauce.ingest.user;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who was lately seen under which login, in chat or by Helix. */
@Singleton
public final class KnownUsers {
    private static final Duration MEMORY = Duration.ofSeconds(30);

    /** A newcomer takes the place of whoever has its hash. Every line comes here, and a cache would cost a third of one. */
    private static final int PLACES = 1 << 12;

    /** It is told from another by identity, which costs no look at its texts. */
    private static final class Sighted {
        private final Viewer user;
        private final long atNanos = System.nanoTime();

        Sighted(Viewer user) {
            this.user = user;
        }
    }

    private final UserLookups lookups;
    private final List<Consumer<Viewer>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicReferenceArray<@Nullable Sighted> byId = new AtomicReferenceArray<>(PLACES);
    private final AtomicReferenceArray<@Nullable Sighted> byLogin = new AtomicReferenceArray<>(PLACES);

    KnownUsers(UserLookups lookups) {
        this.lookups = lookups;
    }

    /** The listener hears of each sighting that is news. It must not block. */
    public void onSighting(Consumer<Viewer> listener) {
        listeners.add(listener);
    }

    public void saw(Viewer user) {
        if (!user.equals(remembered(user.login()))) {
            Sighted sighted = new Sighted(user);
            byId.set(placeOf(user.id()), sighted);
            byLogin.set(placeOf(user.login()), sighted);
            listeners.forEach(listener -> listener.accept(user));
        }
    }

    /** Fails with a 404 that names the field. */
    public Uni<Viewer> require(String field, String login) {
        Viewer known = remembered(login);
        return known == null ? requireFresh(field, login) : Uni.createFrom().item(known);
    }

    /** Asks Twitch, whatever is remembered. */
    public Uni<Viewer> requireFresh(String field, String login) {
        return lookups.withLogin(login).map(found -> {
            if (found.isEmpty()) {
                byLogin.set(placeOf(login), null);
                throw Problem.about(404, field, InvalidField.quote(login) + " is not a Twitch user")
                        .refusal();
            }
            saw(found.get());
            return found.get();
        });
    }

    /** Both tables must agree, so a rename seen through either ends the old pairing. */
    private @Nullable Viewer remembered(String login) {
        Sighted sighted = byLogin.get(placeOf(login));
        return sighted != null
                        && System.nanoTime() - sighted.atNanos < MEMORY.toNanos()
                        && sighted.user.login().equals(login)
                        && sighted == byId.get(placeOf(sighted.user.id()))
                ? sighted.user
                : null;
    }

    private static int placeOf(String key) {
        return (key.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(PLACES - 1);
    }
}
