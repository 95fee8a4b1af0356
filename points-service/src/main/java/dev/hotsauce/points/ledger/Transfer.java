package dev.hotsauce.points.ledger;

import java.time.Instant;

/**
 * One movement of points. It is never changed once written.
 *
 * @param id chosen by the caller, and unique in the channel
 */
public record Transfer(String id, Account from, Account to, long amount, String reason, Instant at) {
    public Transfer {
        if (amount <= 0 || from.equals(to)) {
            throw new IllegalArgumentException("A transfer moves a positive amount between two accounts");
        }
    }

    /** A transfer has one opposite, so a refund and a moderator's reversal cannot both be made. */
    public static String idOfOpposite(String id) {
        return "reversal:" + id;
    }

    public Transfer opposite(String why, Instant when) {
        return new Transfer(idOfOpposite(id), to, from, amount, why, when);
    }
}
