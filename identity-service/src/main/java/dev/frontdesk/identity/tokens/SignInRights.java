package dev.frontdesk.identity.tokens;

import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.Callers;
import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.WithheldRoles;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.grants.AppGrantRepository;
import dev.frontdesk.identity.providers.OutsideIdentity;
import dev.frontdesk.identity.providers.OutsideIdentityRepository;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Scope;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/**
 * Works out what a sign-in is good for now. Every token on a person's behalf comes through here, at
 * its first issue and at each refresh.
 */
@Singleton
final class SignInRights {
  private final AccountAuthenticator accounts;
  private final WithheldRoles withheld;
  private final OutsideIdentityRepository identities;
  private final AppGrantRepository grants;

  SignInRights(
      AccountAuthenticator accounts,
      WithheldRoles withheld,
      OutsideIdentityRepository identities,
      AppGrantRepository grants) {
    this.accounts = accounts;
    this.withheld = withheld;
    this.identities = identities;
    this.grants = grants;
  }

  /** Nothing if the sign-in has ended. A clinic's client reaches its clinic only. */
  Optional<Caller> of(SignIn signIn, KnownClient client, Scope scope) {
    UUID outside = signIn.outsideIdentity();
    return accounts
        .provenBy(signIn.proof())
        .flatMap(
            account ->
                outside == null
                    ? Optional.of(Callers.of(account, scope, client.clinic(), withheld.of(account)))
                    : identities
                        .findByIdOptional(outside)
                        .map(OutsideIdentity::provider)
                        .filter(
                            provider ->
                                client.clinic() == null
                                    || client.clinic().equals(provider.clinic()))
                        .filter(
                            provider ->
                                signIn.vouched()
                                    ? provider.countsAsSecondFactor()
                                    : !withheld.of(account).contains(provider.clinic()))
                        .flatMap(provider -> Callers.staffAt(account, provider.clinic(), scope)))
        .map(
            caller ->
                client.kind() == KnownClient.Kind.CLINIC ? caller.through(client.name()) : caller)
        .map(
            caller ->
                caller.from(
                    new Caller.Origin(
                        signIn.proof().generation(),
                        null,
                        null,
                        client.kind() == KnownClient.Kind.CLINIC
                            ? grants.note(signIn.proof(), client, scope)
                            : null,
                        outside)));
  }
}
