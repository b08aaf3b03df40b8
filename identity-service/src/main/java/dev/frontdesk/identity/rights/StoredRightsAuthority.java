package dev.frontdesk.identity.rights;

import dev.frontdesk.identity.accesskeys.AccessKeyRepository;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.clients.ClientRepository;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.rights.RightsAuthority;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Judges rights by the accounts, clients and keys as they are stored. */
@Singleton
final class StoredRightsAuthority implements RightsAuthority {

  private final AccountRepository accounts;
  private final ClientRepository clients;
  private final AccessKeyRepository keys;

  StoredRightsAuthority(
      AccountRepository accounts, ClientRepository clients, AccessKeyRepository keys) {
    this.accounts = accounts;
    this.clients = clients;
    this.keys = keys;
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
          accounts.findByIdOptional(right.id()).filter(account -> account.holds(right)).isPresent();
      case CLIENT -> clients.findByIdOptional(right.id()).isPresent();
      case ACCESS_KEY -> keys.findByIdOptional(right.id()).isPresent();
    };
  }
}
