package dev.hotsauce.ingest.session;

import dev.hotsauce.common.crypto.Seal;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.problem.Problem;
import dev.hotsauce.common.settings.SignInSettings;
import dev.hotsauce.common.signin.SignIn;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/sign-in-links")
public class SignInLinkResource {
    public record SignInLink(String url, Instant expiresAt) {}

    public record LinkCode(@Nullable String code) {
        @Override
        public String toString() {
            return "LinkCode[hidden]";
        }
    }

    private final SignInSettings settings;
    private final Pool pool;
    private final Clock clock;

    SignInLinkResource(SignInSettings settings, Pool pool, Clock clock) {
        this.settings = settings;
        this.pool = pool;
        this.clock = clock;
    }

    @POST
    @Operation(
            summary = "Make a link that signs a browser in to the dashboard as the operator, once, within 30 minutes")
    public Uni<SignInLink> make() {
        String code = SignIn.newState();
        Instant end = clock.instant().plus(SignIn.TIME_ALLOWED);
        return Transaction.run(
                        pool,
                        transaction -> transaction.execute(
                                "INSERT INTO sign_in_links VALUES ($1, $2)",
                                Seal.fingerprint(code),
                                Transaction.timestamp(end)))
                .replaceWith(new SignInLink(settings.publicUrl() + SignInSettings.LINK_PATH + "?code=" + code, end));
    }

    @POST
    @Path("redemptions")
    @Operation(summary = "Use up a link's code")
    public Uni<Void> redeem(@Nullable LinkCode body) {
        String code = body == null ? "" : Objects.requireNonNullElse(body.code(), "");
        return Transaction.run(
                        pool,
                        transaction -> transaction.first(
                                "DELETE FROM sign_in_links WHERE fingerprint = $1 AND expires_at > $2 RETURNING 1",
                                Seal.fingerprint(code),
                                Transaction.timestamp(clock.instant())))
                .map(used -> used.orElseThrow(() -> Problem.about(404, "code", "was used, or is over 30 minutes old")
                        .refusal()))
                .replaceWithVoid();
    }
}
