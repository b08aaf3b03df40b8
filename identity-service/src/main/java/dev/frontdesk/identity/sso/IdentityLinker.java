package dev.frontdesk.identity.sso;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.OwnerNotices;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.invitations.StaffInvitationService;
import dev.frontdesk.identity.links.MailedLinkApi;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.LinkTicket;
import dev.frontdesk.identity.providers.OutsideIdentity;
import dev.frontdesk.identity.providers.OutsideIdentityRepository;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Links an outside identity to the account that a ticket stands for. Needs a transaction. */
@Singleton
final class IdentityLinker {
  private final AccountAuthenticator accounts;
  private final StaffInvitationService invitations;
  private final OutsideIdentityRepository identities;
  private final OwnerNotices notices;
  private final AdvisoryLocks locks;
  private final IdGenerator ids;
  private final Clock clock;

  IdentityLinker(
      AccountAuthenticator accounts,
      StaffInvitationService invitations,
      OutsideIdentityRepository identities,
      OwnerNotices notices,
      AdvisoryLocks locks,
      IdGenerator ids,
      Clock clock) {
    this.accounts = accounts;
    this.invitations = invitations;
    this.identities = identities;
    this.notices = notices;
    this.locks = locks;
    this.ids = ids;
    this.clock = clock;
  }

  static ProblemException ended() {
    return MailedLinkApi.LINK_EXPIRED.because(Messages.get("identity.sso.link-ended"));
  }

  /** The username or address that the ticket would link. Refuses one that has ended. */
  String accountOf(LinkTicket ticket) {
    return ticket
        .owner()
        .map(proof -> owner(proof).username())
        .orElseGet(() -> invitations.openForNewAccount(ticket.holder()).email());
  }

  /** It takes the place of the account's earlier identity at that provider. */
  void link(LinkTicket ticket, IdentityProvider provider, String subject) {
    locks.take("identities at " + provider.id());
    if (identities
        .at(provider.id(), subject)
        .filter(taken -> !taken.accountId().equals(ticket.holder()))
        .isPresent()) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get("identity.sso.linked-elsewhere", provider.label()));
    }
    Account account =
        ticket
            .owner()
            .map(this::owner)
            .orElseGet(
                () ->
                    invitations.acceptAsNew(
                        invitations.openForNewAccount(ticket.holder()), null, null));
    identities.unlink(account.id(), provider.id());
    identities.persist(
        new OutsideIdentity(ids.next(), provider, subject, account.proof(), clock.instant()));
    if (ticket.owner().isPresent()) {
      notices.tell(
          account,
          Messages.get("identity.sso.mail.subject"),
          Messages.get("identity.sso.mail.text", account.username(), provider.label()));
    }
  }

  private Account owner(SignInProof proof) {
    return accounts.provenBy(proof).orElseThrow(IdentityLinker::ended);
  }
}
