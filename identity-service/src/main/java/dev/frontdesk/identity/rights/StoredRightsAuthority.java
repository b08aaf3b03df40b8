package dev.frontdesk.identity.rights;

import dev.frontdesk.identity.accesskeys.AccessKeyRepository;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.accounts.WithheldRoles;
import dev.frontdesk.identity.clients.ClientRepository;
import dev.frontdesk.identity.grants.AppGrantRepository;
import dev.frontdesk.identity.providers.OutsideIdentityRepository;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.rights.RightsAuthority;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Judges rights by the accounts, clients, keys, consents and outside identities as they are stored.
 */
@Singleton
final class StoredRightsAuthority implements RightsAuthority {

  private final AccountRepository accounts;
  private final ClientRepository clients;
  private final AccessKeyRepository keys;
  private final AppGrantRepository grants;
  private final OutsideIdentityRepository identities;
  private final WithheldRoles withheld;

  StoredRightsAuthority(
      AccountRepository accounts,
      ClientRepository clients,
      AccessKeyRepository keys,
      AppGrantRepository grants,
      OutsideIdentityRepository identities,
      WithheldRoles withheld) {
    this.accounts = accounts;
    this.clients = clients;
    this.keys = keys;
    this.grants = grants;
    this.identities = identities;
    this.withheld = withheld;
  }

  @Override
  public Set<Right> lost(List<Right> rights) {
    return Transactions.call(
        () ->
            rights.stream().distinct().filter(right -> !stands(right)).collect(Collectors.toSet()));
  }

  private boolean stands(Right right) {
    return switch (right.holder()) {
      case ACCOUNT ->
          accounts
              .findByIdOptional(right.id())
              .filter(account -> account.holds(right) && !waitsForSecondFactor(account, right))
              .isPresent();
      case CLIENT -> clients.findByIdOptional(right.id()).isPresent();
      case ACCESS_KEY -> keys.findByIdOptional(right.id()).isPresent();
      case GRANT -> grants.exists(right.id());
      case OUTSIDE_IDENTITY -> identities.findByIdOptional(right.id()).isPresent();
    };
  }

  /** What outlasts a new password, such as a webhook, also outlasts the wait. */
  private boolean waitsForSecondFactor(Account account, Right right) {
    UUID clinic = right.clinic();
    return clinic != null
        && right.role() != null
        && right.generation() != null
        && withheld.of(account).contains(clinic)
        && !identities.canVouch(account.id(), clinic);
  }
}
