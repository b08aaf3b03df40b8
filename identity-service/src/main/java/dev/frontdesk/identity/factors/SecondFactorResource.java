package dev.frontdesk.identity.factors;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.accounts.CurrentPasswordCheck;
import dev.frontdesk.identity.accounts.SecondFactorApi;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
@NeedsCurrentRights
public class SecondFactorResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final CurrentPasswordCheck currentPassword;
  private final SecondFactorService factors;
  private final AccountRepository accounts;

  SecondFactorResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      CurrentPasswordCheck currentPassword,
      SecondFactorService factors,
      AccountRepository accounts) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.currentPassword = currentPassword;
    this.factors = factors;
    this.accounts = accounts;
  }

  @POST
  @Path(AccountApi.ONE + "/start-second-factor")
  public Response start(@RestPath UUID id) {
    return withPassword(id, SecondFactorApi.START, SecondFactorApi.OTPAUTH_URI, factors::start);
  }

  /** A refusal commits too, because it may have counted a wrong code. */
  @POST
  @Path(AccountApi.ONE + "/confirm-second-factor")
  @Transactional(dontRollbackOn = ProblemException.class)
  public Response confirm(@RestPath UUID id) {
    Account account = resources.lock(AccountApi.ACCOUNT, id);
    Submission form =
        call.admit(AccountApi.ACCOUNT, account, SecondFactorApi.CONFIRM).orElseThrow();
    // So that the factor is not switched on for someone who cannot be shown the recovery codes.
    replies.format();
    return showingOnce(account, SecondFactorApi.RECOVERY_CODES, factors.confirm(account, form));
  }

  @POST
  @Path(AccountApi.ONE + "/renew-recovery-codes")
  public Response renew(@RestPath UUID id) {
    return withPassword(
        id, SecondFactorApi.RENEW, SecondFactorApi.RECOVERY_CODES, factors::renewRecoveryCodes);
  }

  @POST
  @Path(AccountApi.ONE + "/remove-second-factor")
  public Response remove(@RestPath UUID id) {
    if (!call.signedIn().is(id)) {
      return resources.change(
          AccountApi.ACCOUNT,
          id,
          SecondFactorApi.REMOVE,
          (account, form) -> factors.reset(account, call.caller().profile().name()));
    }
    Optional<PasswordAttempt<SignInProof>> guess =
        currentPassword.check(id, SecondFactorApi.REMOVE);
    return resources.change(
        AccountApi.ACCOUNT,
        id,
        SecondFactorApi.REMOVE,
        (account, form) -> {
          CurrentPasswordCheck.require(guess, account, form);
          factors.removeByOwner(account);
        });
  }

  private <T> Response withPassword(
      UUID id, Action<Account> action, Field<T> secret, Function<Account, T> effect) {
    Optional<PasswordAttempt<SignInProof>> guess = currentPassword.check(id, action);
    return Transactions.call(
        () -> {
          Account account = resources.lock(AccountApi.ACCOUNT, id);
          CurrentPasswordCheck.require(
              guess, account, call.admit(AccountApi.ACCOUNT, account, action).orElseThrow());
          return showingOnce(account, secret, effect.apply(account));
        });
  }

  private <T> Response showingOnce(Account account, Field<T> secret, T value) {
    accounts.flush();
    return replies.once(
        200,
        AccountApi.ACCOUNT.present(call.view(), account).toBuilder()
            .field(secret.name(), secret.write(value))
            .build());
  }
}
