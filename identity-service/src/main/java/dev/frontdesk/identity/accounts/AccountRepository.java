package dev.frontdesk.identity.accounts;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table {@code account}. */
@ApplicationScoped
public class AccountRepository implements PanacheRepositoryBase<Account, UUID> {

  private final Sql sql;

  AccountRepository(Sql sql) {
    this.sql = sql;
  }

  /** The account with this username or e-mail address, in any letter case. */
  public Optional<Account> named(String name) {
    // PostgreSQL refuses a NUL even in a comparison.
    return name.indexOf(0) >= 0
        ? Optional.empty()
        : find("lower(username) = ?1 or emailKey = ?1", Account.key(name)).singleResultOptional();
  }

  public void lock(Account account) {
    getSession().refresh(account, LockModeType.PESSIMISTIC_WRITE);
  }

  /** Says false if the setting has reset this account's second factor at an earlier start. */
  public boolean markResetBySetting(Account account) {
    return sql.change(
            "update account set factor_reset_by_setting = true where id = ? and not"
                + " factor_reset_by_setting",
            account.id())
        == 1;
  }

  public void forgetResetsBySetting() {
    sql.change(
        "update account set factor_reset_by_setting = false where operator and"
            + " factor_reset_by_setting");
  }

  long countActiveOperators() {
    return count("from Account a where a.operator and a.active");
  }

  /** Plain SQL, which writes no pending change first, so an account does not count itself. */
  boolean hasUnverified(@Nullable String mailbox, int atLeast) {
    return sql.first(
            "select 1 from account where mailbox = ? and not email_verified offset ? limit 1",
            row -> true,
            mailbox,
            atLeast - 1)
        .isPresent();
  }

  List<String> addressesOfAdmins(UUID clinic, int most) {
    return addresses(
        find(
            "from Account a where a.active and a.email is not null and exists (select 1 from"
                + " Account b join b.roles r where b = a and key(r) = ?1 and value(r) = ?2) order"
                + " by a.id",
            clinic,
            Role.ADMIN),
        most);
  }

  List<String> addressesOfOperators(int most) {
    return addresses(
        find("from Account a where a.active and a.email is not null and a.operator order by a.id"),
        most);
  }

  private static List<String> addresses(PanacheQuery<Account> accounts, int most) {
    return accounts.range(0, most - 1).list().stream()
        .map(account -> requireNonNull(account.email()))
        .toList();
  }
}
