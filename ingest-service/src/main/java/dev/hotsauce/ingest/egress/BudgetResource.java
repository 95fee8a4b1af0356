package dev.hotsauce.ingest.egress;

import dev.hotsauce.common.channel.ChannelSettings;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.ingest.account.BotAccount;
import dev.hotsauce.ingest.account.BotAccounts;
import dev.hotsauce.ingest.budget.Allowance;
import dev.hotsauce.ingest.budget.Limit;
import dev.hotsauce.ingest.budget.Role;
import dev.hotsauce.ingest.channel.ChannelRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/budget")
public class BudgetResource {
    private static final String USE = """
            SELECT (SELECT count(*) FROM spends WHERE account_id = $1 AND meter = $3 AND free_at > $4) AS used,
                (SELECT count(*) FROM actions WHERE channel_id = $2 AND state IN ('waiting', 'sending')) AS waiting,
                (SELECT role FROM live_readings WHERE channel_id = $2) AS role""";

    /**
     * The lines that the channel's bot account may say.
     *
     * @param used in the window, over all of the account's channels
     * @param limit for a line in this channel, or null if there is none
     * @param waiting this channel's actions that have not ended
     */
    public record SendingBudget(
            String account, long used, @Nullable Integer limit, long windowSeconds, long waiting) {}

    private final ChannelRegistry registry;
    private final BotAccounts accounts;
    private final Allowance allowance;
    private final Pool pool;
    private final Clock clock;

    BudgetResource(ChannelRegistry registry, BotAccounts accounts, Allowance allowance, Pool pool, Clock clock) {
        this.registry = registry;
        this.accounts = accounts;
        this.allowance = allowance;
        this.pool = pool;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Show how much of Twitch's limit on lines the channel's bot has used")
    public Uni<SendingBudget> show(@PathParam("channel") String login) {
        return registry.require(login)
                .chain(channel -> Transaction.run(
                                pool,
                                transaction -> transaction.query(
                                        USE,
                                        channel.botAccountId(),
                                        channel.id(),
                                        Allowance.CHAT,
                                        Transaction.timestamp(clock.instant())))
                        .map(rows -> budgetOf(channel, rows.get(0))));
    }

    private SendingBudget budgetOf(ChannelSettings channel, Row use) {
        boolean verified = accounts.withId(channel.botAccountId())
                .filter(BotAccount::verified)
                .isPresent();
        Role role =
                Optional.ofNullable(use.getString("role")).map(Role::valueOf).orElse(Role.NONE);
        Optional<Limit> limit = allowance.forAccount(verified).say(channel.id(), role, false).stream()
                .findFirst()
                .filter(any -> !channel.bridged());
        return new SendingBudget(
                channel.botLogin(),
                use.getLong("used"),
                limit.map(Limit::most).orElse(null),
                limit.map(Limit::window).orElse(Duration.ZERO).toSeconds(),
                use.getLong("waiting"));
    }
}
