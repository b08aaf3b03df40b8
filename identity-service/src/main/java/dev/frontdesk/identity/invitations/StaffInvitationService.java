package dev.frontdesk.identity.invitations;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.accounts.InvitedAccounts;
import dev.frontdesk.identity.links.MailedLinkApi;
import dev.frontdesk.identity.outbox.MailOutbox;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.MailLimitRepository;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes, finds and uses up invitations. Needs a transaction. */
@Singleton
public final class StaffInvitationService {
  private static final int MOST_OPEN = 200;
  private static final int A_DAY_FROM_A_CLINIC = 300;
  private static final int A_DAY_TO_A_MAILBOX = 5;

  private final StaffInvitationRepository invitations;
  private final AccountRepository accounts;
  private final InvitedAccounts invited;
  private final MailOutbox outbox;
  private final MailLimitRepository limits;
  private final RandomSecrets secrets;
  private final IdGenerator ids;
  private final Clock clock;

  StaffInvitationService(
      StaffInvitationRepository invitations,
      AccountRepository accounts,
      InvitedAccounts invited,
      MailOutbox outbox,
      MailLimitRepository limits,
      RandomSecrets secrets,
      IdGenerator ids,
      Clock clock) {
    this.invitations = invitations;
    this.accounts = accounts;
    this.invited = invited;
    this.outbox = outbox;
    this.limits = limits;
    this.secrets = secrets;
    this.ids = ids;
    this.clock = clock;
  }

  /** Only the mail holds the link, so its maker cannot use it. */
  StaffInvitation invite(StaffInvitation.Offer offer, Viewpoint maker) {
    if (!outbox.isOpen()) {
      throw Problems.NOT_AVAILABLE.because(Messages.get("identity.staff-invitation.no-mail"));
    }
    makeRoom(offer);
    String token = secrets.next();
    StaffInvitation invitation =
        new StaffInvitation(
            ids.next(),
            offer,
            accounts.findById(maker.caller().accountId()),
            RandomSecrets.hash(token),
            clock.instant());
    invitations.persist(invitation);
    outbox.queue(
        offer.email(),
        Messages.get("identity.staff-invitation.mail.subject", invitation.employer()),
        Messages.get(
            "identity.staff-invitation.mail.text",
            invitation.makerName(),
            invitation.employer(),
            StaffInvitationApi.mailedUrl(maker.urls(), token),
            StaffInvitation.LIFE.toDays()));
    return invitation;
  }

  /** The invitation behind a mailed link, locked. */
  StaffInvitation open(String token) {
    return working(invitations.lockWithToken(RandomSecrets.hash(token)));
  }

  /**
   * The same by its id, if no account has its address. One that has must sign in as it always does.
   */
  public StaffInvitation openForNewAccount(UUID id) {
    StaffInvitation invitation =
        working(invitations.findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE));
    if (holderOfAddress(invitation).isPresent()) {
      throw Problems.NOT_AVAILABLE.because(Messages.get("identity.staff-invitation.has-account"));
    }
    return invitation;
  }

  Optional<Account> holderOfAddress(StaffInvitation invitation) {
    return accounts.named(invitation.email());
  }

  public Account acceptAsNew(
      StaffInvitation invitation, @Nullable String username, @Nullable String password) {
    invitations.delete(invitation);
    return invited.create(
        invitation.email(), invitation.name(), invitation.membership(), username, password);
  }

  void join(StaffInvitation invitation, Account account) {
    invited.join(account, invitation.membership());
    invitations.delete(invitation);
  }

  void withdraw(StaffInvitation invitation) {
    invitations.delete(invitation);
  }

  @Scheduled(every = "1h", delayed = "1m")
  void forgetExpired() {
    Transactions.run(() -> invitations.deleteExpired(clock.instant()));
  }

  /** The clinic's cap stays locked, so two invitations to one address come one after the other. */
  private void makeRoom(StaffInvitation.Offer offer) {
    UUID clinic = offer.membership().clinic();
    if (!limits.take(
        List.of(
            new MailLimitRepository.Cap(
                "invitations from " + clinic, A_DAY_FROM_A_CLINIC, Duration.ofDays(1)),
            new MailLimitRepository.Cap(
                "invitations from " + clinic + " to " + EmailAddresses.mailbox(offer.email()),
                A_DAY_TO_A_MAILBOX,
                Duration.ofDays(1))))) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get(
              "identity.staff-invitation.too-many-today", A_DAY_TO_A_MAILBOX, A_DAY_FROM_A_CLINIC));
    }
    List<StaffInvitation> open = invitations.of(clinic);
    List<StaffInvitation> replaced =
        open.stream()
            .filter(earlier -> EmailAddresses.same(earlier.email(), offer.email()))
            .toList();
    if (open.size() - replaced.size() >= MOST_OPEN) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get("identity.staff-invitation.too-many-open", MOST_OPEN));
    }
    replaced.forEach(invitations::delete);
  }

  private StaffInvitation working(Optional<StaffInvitation> found) {
    return found
        .filter(invitation -> invitation.works(clock.instant()))
        .orElseThrow(
            () ->
                MailedLinkApi.LINK_EXPIRED.because(
                    Messages.get("identity.staff-invitation.ended")));
  }
}
