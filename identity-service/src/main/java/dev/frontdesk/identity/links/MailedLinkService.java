package dev.frontdesk.identity.links;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.accounts.EmailAddressGiven;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.store.IdGenerator;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Queues links to be mailed, and finds the account behind a link. */
@ApplicationScoped
class MailedLinkService {

  private final IdGenerator ids;
  private final Clock clock;
  private final MailedLinkRepository links;
  private final AccountRepository accounts;

  MailedLinkService(
      IdGenerator ids, Clock clock, MailedLinkRepository links, AccountRepository accounts) {
    this.ids = ids;
    this.clock = clock;
    this.links = links;
    this.accounts = accounts;
  }

  void orderVerification(@Observes EmailAddressGiven given) {
    links.persist(new MailedLink(ids.next(), LinkPurpose.VERIFY, given.account(), clock.instant()));
  }

  /** Writes a row for an unknown account too, so that the time taken does not tell them apart. */
  void queueReset(@Nullable Account account) {
    links.persist(new MailedLink(ids.next(), LinkPurpose.RESET, account, clock.instant()));
  }

  /**
   * The account that the link opens. It stays locked, so that of two uses at once the second finds
   * the link dead.
   */
  Account open(LinkPurpose purpose, String token) {
    MailedLink link =
        links.withToken(purpose, RandomSecrets.hash(token)).orElseThrow(MailedLinkService::expired);
    Account account =
        accounts.findById(requireNonNull(link.accountId()), LockModeType.PESSIMISTIC_WRITE);
    if (!link.opens(account, clock.instant())) {
      throw expired();
    }
    return account;
  }

  @Scheduled(every = "1h", delayed = "1m")
  @Transactional
  void forgetExpired() {
    links.deleteRequestedBefore(clock.instant().minus(LinkPurpose.VERIFY.life()));
  }

  private static ProblemException expired() {
    return MailedLinkApi.LINK_EXPIRED.because(Messages.get("identity.mailed-link.link-invalid"));
  }
}
