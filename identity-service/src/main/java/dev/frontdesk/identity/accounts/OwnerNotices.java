package dev.frontdesk.identity.accounts;

import dev.frontdesk.identity.outbox.MailOutbox;
import dev.frontdesk.kit.store.MailLimitRepository;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Mails an account's owner that the ways into it have changed. Needs a transaction. */
@Singleton
public final class OwnerNotices {
  private static final int MOST_A_DAY = 20;

  private final MailOutbox outbox;
  private final MailLimitRepository limits;

  OwnerNotices(MailOutbox outbox, MailLimitRepository limits) {
    this.outbox = outbox;
    this.limits = limits;
  }

  public void tell(Account account, String subject, String text) {
    String address = account.email();
    // Anyone can register a stranger's address. Such accounts share a cap, which is not the
    // owner's.
    String counted =
        account.emailVerified() || account.worksSomewhere()
            ? account.id().toString()
            : account.mailbox();
    if (address != null
        && limits.take(
            List.of(
                new MailLimitRepository.Cap(
                    "notices to " + counted, MOST_A_DAY, Duration.ofDays(1))))) {
      outbox.queue(address, subject, text);
    }
  }
}
