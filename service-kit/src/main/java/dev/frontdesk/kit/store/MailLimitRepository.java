package dev.frontdesk.kit.store;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/**
 * Counts messages against caps, across replicas. It keeps only keyed digests. Needs a transaction.
 */
@Singleton
public final class MailLimitRepository {
  private final Sql sql;
  private final AdvisoryLocks locks;
  private final Seal seal;
  private final Clock clock;

  /** At most so many messages for one subject within a time. */
  public record Cap(String subject, int most, Duration within) {}

  MailLimitRepository(Sql sql, AdvisoryLocks locks, KitConfig config, Clock clock) {
    this.sql = sql;
    this.locks = locks;
    this.seal = new Seal(config.secret(), "mail tally");
    this.clock = clock;
  }

  /**
   * Whether one more message fits under all of the caps. They stay locked until the transaction
   * ends.
   */
  public boolean hasRoom(List<Cap> caps) {
    for (Cap cap : caps) {
      String key = seal.digest(cap.subject());
      locks.take(key);
      if (sql.first(
                  "select count(*) from mail_tally where key = ? and counts_until > ?",
                  row -> row.getInt(1),
                  key,
                  clock.instant())
              .orElseThrow()
          >= cap.most()) {
        return false;
      }
    }
    return true;
  }

  /** Counts one more if there is room, and says whether there was. */
  public boolean take(List<Cap> caps) {
    boolean room = hasRoom(caps);
    if (room) {
      count(caps);
    }
    return room;
  }

  public void count(List<Cap> caps) {
    caps.forEach(
        cap ->
            sql.change(
                "insert into mail_tally (key, counts_until) values (?, ?)",
                seal.digest(cap.subject()),
                clock.instant().plus(cap.within())));
  }

  /** Takes back one count, for a message that did not leave after all. */
  public void uncount(List<Cap> caps) {
    caps.forEach(
        cap ->
            sql.change(
                "delete from mail_tally where ctid = (select ctid from mail_tally where key = ?"
                    + " order by counts_until desc limit 1)",
                seal.digest(cap.subject())));
  }

  public void reset(Cap cap) {
    sql.change("delete from mail_tally where key = ?", seal.digest(cap.subject()));
  }

  /** Each service that counts calls this from time to time. */
  public void forgetOld() {
    sql.change("delete from mail_tally where counts_until <= ?", clock.instant());
  }
}
