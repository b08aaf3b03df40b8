package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Knows which accounts at a clinic share a mailbox, as box+1@ and box+2@ do. A mailbox is kept as a
 * keyed digest, and only for a verified address. Every method needs a transaction.
 */
@Singleton
public final class AccountMailboxRepository {
  private static final String GROUP =
      """
      select a.id, exists (select from patient p where p.account_id = a.id and p.clinic_id = ? and p.blocked)
      from (select cast(? as uuid) as id union select account_id from account_mailbox where clinic_id = ? and ? in (mailbox, later_mailbox)) a
      """;

  private final Sql sql;
  private final AdvisoryLocks locks;
  private final PatientRepository patients;
  private final Seal seal;

  /** The accounts that count as one, and whether staff have blocked any of them. */
  public record Group(Set<UUID> accounts, boolean blocked) {}

  AccountMailboxRepository(
      Sql sql, AdvisoryLocks locks, PatientRepository patients, KitConfig config) {
    this.sql = sql;
    this.locks = locks;
    this.patients = patients;
    this.seal = new Seal(config.secret(), "mailbox");
  }

  /** The caller's group, which nobody else can book for until the transaction ends. */
  public Group lock(Caller caller, UUID clinic) {
    patients.lockAccount(caller.accountId());
    Optional<String> mailbox = mailboxOf(caller, clinic);
    mailbox.ifPresent(
        digest ->
            sql.first(
                """
                with noted as (
                  insert into account_mailbox as old (account_id, clinic_id, mailbox) values (?, ?, ?)
                  on conflict (account_id, clinic_id) do update set mailbox = excluded.mailbox, later_mailbox = null where old.mailbox <> excluded.mailbox)
                select pg_advisory_xact_lock(hashtextextended(?, 0))
                """,
                row -> true,
                caller.accountId(),
                clinic,
                digest,
                digest));
    return group(caller.accountId(), clinic, mailbox);
  }

  /** As {@link #lock(Caller, UUID)}, by the mailbox that the account last had. */
  public Group lock(UUID account, UUID clinic) {
    patients.lockAccount(account);
    Optional<String> mailbox = lastMailbox(account, clinic);
    mailbox.ifPresent(locks::take);
    return group(account, clinic, mailbox);
  }

  public Group find(Caller caller, UUID clinic) {
    return group(caller.accountId(), clinic, mailboxOf(caller, clinic));
  }

  /**
   * Records the mailbox of an address that the account has verified. The account also stays in the
   * group with which it last booked, or changing its address would free room under the cap.
   */
  public void noteVerified(UUID account, String address) {
    for (UUID clinic : patients.clinicsOf(account)) {
      sql.change(
          """
          insert into account_mailbox (account_id, clinic_id, mailbox) values (?, ?, ?)
          on conflict (account_id, clinic_id) do update set later_mailbox = excluded.mailbox
          """,
          account,
          clinic,
          digest(clinic, address));
    }
  }

  /** Whether the account has had a verified address while it had a record at the clinic. */
  public boolean wasVerified(UUID account, UUID clinic) {
    return lastMailbox(account, clinic).isPresent();
  }

  /** Whether the account has had a verified address at any clinic. Needs no transaction. */
  boolean isKnown(UUID account) {
    return sql.first(
            "select 1 from account_mailbox where account_id = ? limit 1", row -> true, account)
        .isPresent();
  }

  void forget(UUID account, UUID clinic) {
    sql.change(
        "delete from account_mailbox where account_id = ? and clinic_id = ?", account, clinic);
  }

  void forgetIfUnused(UUID account, UUID clinic) {
    if (patients.linkedTo(account, clinic).isEmpty()) {
      forget(account, clinic);
    }
  }

  void forgetUnlinked(@Observes PatientUnlinked unlinked) {
    forgetIfUnused(unlinked.account(), unlinked.patient().clinicId());
  }

  private Optional<String> lastMailbox(UUID account, UUID clinic) {
    return sql.first(
        "select coalesce(later_mailbox, mailbox) from account_mailbox where account_id = ? and"
            + " clinic_id = ?",
        row -> row.getString(1),
        account,
        clinic);
  }

  private String digest(UUID clinic, String address) {
    return seal.digest(clinic + " " + EmailAddresses.mailbox(address));
  }

  private Optional<String> mailboxOf(Caller caller, UUID clinic) {
    return Optional.of(caller.profile())
        .filter(profile -> profile.emailVerified() && !profile.email().isEmpty())
        .map(profile -> digest(clinic, profile.email()));
  }

  private Group group(UUID account, UUID clinic, Optional<String> mailbox) {
    List<Map.Entry<UUID, Boolean>> rows =
        sql.list(
            GROUP,
            row -> Map.entry(row.getObject(1, UUID.class), row.getBoolean(2)),
            clinic,
            account,
            clinic,
            mailbox.orElse(""));
    return new Group(
        rows.stream().map(Map.Entry::getKey).collect(Collectors.toSet()),
        rows.stream().anyMatch(Map.Entry::getValue));
  }
}
