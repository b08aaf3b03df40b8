package dev.frontdesk.identity.sso;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.WithheldRoles;
import dev.frontdesk.identity.authorization.AuthorizationRequest;
import dev.frontdesk.identity.authorization.SignInSteps;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.OutsideIdentity;
import dev.frontdesk.identity.providers.OutsideIdentityRepository;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/**
 * Signs in whoever a provider has named, if an account is linked to them and may come in this way.
 */
@Singleton
final class ProviderSignIn {
  private final OutsideIdentityRepository identities;
  private final AccountRepository accounts;
  private final WithheldRoles withheld;
  private final SignInSteps steps;

  private record Known(Account account, SignIn signIn) {}

  ProviderSignIn(
      OutsideIdentityRepository identities,
      AccountRepository accounts,
      WithheldRoles withheld,
      SignInSteps steps) {
    this.identities = identities;
    this.accounts = accounts;
    this.withheld = withheld;
    this.steps = steps;
  }

  Response finish(AuthorizationRequest request, IdentityProvider provider, String subject) {
    Known known;
    try {
      known = Transactions.call(() -> admit(provider, subject));
    } catch (ProblemException refusal) {
      return steps.again(refusal.problem().type().status(), request, refusal.problem().detail());
    }
    return steps.identified(request, known.account(), known.signIn());
  }

  private Known admit(IdentityProvider provider, String subject) {
    OutsideIdentity identity =
        identities
            .at(provider.id(), subject)
            .orElseThrow(
                () ->
                    Problems.FORBIDDEN.because(
                        Messages.get("identity.sso.not-linked", provider.label())));
    Account account = accounts.findById(identity.accountId());
    if (!account.active()) {
      throw Problems.FORBIDDEN.because(Messages.get("identity.account-rules.account-deactivated"));
    }
    if (!account.roles().containsKey(provider.clinic())) {
      throw Problems.FORBIDDEN.because(Messages.get("identity.sso.no-role", provider.clinicName()));
    }
    boolean vouched = identity.vouchesFor(account);
    if (!vouched && withheld.of(account).contains(provider.clinic())) {
      throw Problems.FORBIDDEN.because(
          Messages.get("identity.sso.set-up-second-factor", provider.clinicName()));
    }
    return new Known(account, new SignIn(account.proof(), identity.id(), vouched));
  }
}
