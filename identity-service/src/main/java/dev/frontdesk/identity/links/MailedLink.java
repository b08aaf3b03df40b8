package dev.frontdesk.identity.links;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.identity.accounts.Account;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A single-use link. Until it is sent, the row is also its entry in the mail queue. Its token is
 * made only on sending, and stored only as a hash.
 */
@Entity
class MailedLink {
  @Id private UUID id;

  @Enumerated(EnumType.STRING)
  private LinkPurpose purpose;

  /** Absent where a reset was asked for an account that does not exist. */
  private @Nullable UUID accountId;

  private int generation;
  private String address;

  /** Present if the link counts against the cap of its mailbox. */
  private @Nullable String mailbox;

  private @Nullable String tokenHash;
  private @Nullable String language;
  private Instant requestedAt;
  private @Nullable Instant sendAfter;

  protected MailedLink() {}

  MailedLink(UUID id, LinkPurpose purpose, @Nullable Account account, Instant now) {
    this.id = id;
    this.purpose = purpose;
    this.accountId = account == null ? null : account.id();
    this.generation = account == null ? 0 : account.proof().generation();
    this.address = account == null ? "" : requireNonNullElse(account.email(), "");
    this.mailbox =
        account != null && (purpose == LinkPurpose.VERIFY || account.crowdsItsMailbox())
            ? account.mailbox()
            : null;
    this.language = Language.current().code();
    this.requestedAt = now;
    this.sendAfter = now;
  }

  UUID id() {
    return id;
  }

  LinkPurpose purpose() {
    return purpose;
  }

  @Nullable UUID accountId() {
    return accountId;
  }

  Language language() {
    return Language.of(language).orElse(Language.ENGLISH);
  }

  String address() {
    return address;
  }

  @Nullable String mailbox() {
    return mailbox;
  }

  @Nullable String tokenHash() {
    return tokenHash;
  }

  @Nullable Instant sendAfter() {
    return sendAfter;
  }

  /**
   * A link dies when it has done its job, when it grows old, and when the account moves to another
   * address.
   */
  boolean opens(Account account, Instant now) {
    boolean unused =
        purpose == LinkPurpose.VERIFY
            ? !account.emailVerified()
            : account.proof().generation() == generation;
    return unused
        && account.active()
        && account.hasAddress(address)
        && now.isBefore(requestedAt.plus(purpose.life()));
  }

  void tryToSend(String hash, Instant retryAt) {
    tokenHash = hash;
    sendAfter = retryAt;
  }

  void sent() {
    sendAfter = null;
  }
}
