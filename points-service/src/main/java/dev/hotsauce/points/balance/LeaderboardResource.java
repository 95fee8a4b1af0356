package dev.hotsauce.points.balance;

import dev.hotsauce.common.chat.Viewer;
import dev.hotsauce.common.database.Transaction;
import dev.hotsauce.common.input.InvalidField;
import dev.hotsauce.common.loop.ChannelRequests;
import dev.hotsauce.common.request.Page;
import dev.hotsauce.common.request.Paging;
import dev.hotsauce.points.ledger.Account;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/channels/{channel}/points")
public class LeaderboardResource {
    private static final String RICHEST = """
            SELECT account, balance FROM accounts
            WHERE channel_id = $1 AND balance > 0 AND account LIKE 'viewer:%' AND (balance, account) < ($2, $3)
            ORDER BY balance DESC, account DESC LIMIT $4""";

    /** The login and the name are null for an account that Twitch no longer has, or could not be asked about yet. */
    public record Place(
            long rank,
            String id,
            @Nullable String user,
            @Nullable String name,
            long balance) {}

    /** Where a page ends. It carries the rank, which would otherwise take counting everyone above. */
    private record Cursor(long rank, long balance, Account account) {
        private static final Pattern WRITTEN = Pattern.compile("(\\d{1,18})\\.(\\d{1,18})\\.(.+)");

        static Cursor after(String written) {
            if (written.isEmpty()) {
                return new Cursor(0, Long.MAX_VALUE, Account.MINT);
            }
            Matcher parts = WRITTEN.matcher(written);
            if (!parts.matches()) {
                throw new InvalidField("after", "must be the 'next' of an earlier page");
            }
            return new Cursor(
                    Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), Account.viewer(parts.group(3)));
        }

        String written() {
            return rank + "." + balance + "." + account.viewerId();
        }

        Place place(@Nullable Viewer viewer) {
            return viewer == null
                    ? new Place(rank, account.viewerId(), null, null, balance)
                    : new Place(rank, viewer.id(), viewer.login(), viewer.displayName(), balance);
        }
    }

    private final ChannelRequests channels;
    private final ViewerNames names;
    private final Pool pool;

    LeaderboardResource(ChannelRequests channels, ViewerNames names, Pool pool) {
        this.channels = channels;
        this.names = names;
        this.pool = pool;
    }

    @GET
    @Operation(summary = "Lists the viewers who have points, richest first")
    public Uni<Page<Place>> list(@PathParam("channel") String login, @BeanParam Paging paging) {
        Cursor last = Cursor.after(paging.afterName());
        return channels.find(login)
                .chain(channel -> Transaction.run(
                                pool,
                                transaction -> transaction.query(
                                        RICHEST,
                                        channel.id(),
                                        last.balance(),
                                        last.account().id(),
                                        paging.rowsToFetch()))
                        .map(rows -> paging.page(ranked(rows, last.rank()), Cursor::written, each -> each))
                        .chain(page -> names.of(
                                        channel,
                                        page.items().stream()
                                                .map(each -> each.account().viewerId())
                                                .toList())
                                .map(known -> new Page<>(
                                        page.items().stream()
                                                .map(each -> each.place(
                                                        known.get(each.account().viewerId())))
                                                .toList(),
                                        page.next()))));
    }

    private static List<Cursor> ranked(List<Row> rows, long above) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Cursor(
                        above + i + 1,
                        rows.get(i).getLong("balance"),
                        new Account(rows.get(i).getString("account"))))
                .toList();
    }
}
