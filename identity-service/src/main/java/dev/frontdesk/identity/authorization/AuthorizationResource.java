package dev.frontdesk.identity.authorization;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.factors.CodeAttempt;
import dev.frontdesk.identity.factors.SecondFactorCheck;
import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.providers.OutsideIdentityRepository;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

/**
 * The authorization endpoint. It keeps no session: each request needs a new sign-in, so there is no
 * cookie for another site to ride on.
 */
@Path("/")
public class AuthorizationResource {
  private final CurrentCall call;
  private final AccountAuthenticator accounts;
  private final AuthorizationCodeIssuer codes;
  private final SignInSteps steps;
  private final SignInPages pages;
  private final FactorTickets tickets;
  private final SecondFactorCheck factors;
  private final OutsideIdentityRepository identities;

  AuthorizationResource(
      CurrentCall call,
      AccountAuthenticator accounts,
      AuthorizationCodeIssuer codes,
      SignInSteps steps,
      SignInPages pages,
      FactorTickets tickets,
      SecondFactorCheck factors,
      OutsideIdentityRepository identities) {
    this.call = call;
    this.accounts = accounts;
    this.codes = codes;
    this.steps = steps;
    this.pages = pages;
    this.tickets = tickets;
    this.factors = factors;
    this.identities = identities;
  }

  @GET
  @Path(OAuthEndpoints.AUTHORIZE)
  public Response ask() {
    return steps.step(
        call.parameters(),
        (request, parameters) ->
            steps.again(
                200,
                request,
                parameters.find(OAuthEndpoints.REASON).equals(Optional.of("idle"))
                    ? Messages.get("identity.authorization.was-idle")
                    : ""));
  }

  @POST
  @Path(OAuthEndpoints.AUTHORIZE)
  public Response signIn() {
    return steps.step(
        call.members(),
        (request, parameters) -> {
          String username = parameters.find("username").orElse("");
          PasswordAttempt<SignInProof> guess =
              accounts.signIn(username, parameters.find("password").orElse(""));
          if (guess instanceof PasswordAttempt.Right<SignInProof> right) {
            return present(right.proof())
                .map(account -> steps.identified(request, account, SignIn.direct(right.proof())))
                .orElseGet(() -> expired(request));
          }
          return guess instanceof PasswordAttempt.TooSoon<SignInProof> tooSoon
              ? pages
                  .login(429, request, username, tooSoon.advice())
                  .header("Retry-After", tooSoon.seconds())
                  .build()
              : pages
                  .login(
                      422,
                      request,
                      username,
                      Messages.get("identity.authorization.username-password-wrong"))
                  .build();
        });
  }

  @POST
  @Path(OAuthEndpoints.SECOND_FACTOR)
  public Response enterCode() {
    return steps.step(
        call.members(),
        (request, parameters) -> {
          String ticket = parameters.get("ticket");
          SignIn half = tickets.open(ticket, request).orElse(null);
          Account account = half == null ? null : present(half.proof()).orElse(null);
          if (half == null || account == null) {
            return expired(request);
          }
          CodeAttempt attempt =
              Transactions.call(() -> attempt(half, parameters.find("code").orElse("")));
          return attempt == CodeAttempt.RIGHT
              ? steps.signedIn(request, account, half)
              : pages
                  .secondFactor(
                      attempt.isThrottled() ? 429 : 422, request, ticket, attempt.advice())
                  .build();
        });
  }

  @POST
  @Path(OAuthEndpoints.CONSENT)
  public Response decide() {
    return steps.step(
        call.members(),
        (request, parameters) -> {
          Optional<SignIn> signIn = codes.spendTicket(parameters.get("ticket"), request);
          if (!parameters.get("decision").equals("allow")
              && (signIn.isPresent() || !request.callback().needsSignIn())) {
            return request
                .callback()
                .withError(
                    OAuthError.of(
                        "access_denied", Messages.get("identity.authorization.person-said-no")));
          }
          return signIn
              .map(person -> request.callback().withCode(codes.code(person, request)))
              .orElseGet(() -> expired(request));
        });
  }

  private CodeAttempt attempt(SignIn half, String code) {
    CodeAttempt attempt =
        accounts
            .provenBy(half.proof())
            .map(account -> factors.attempt(account, code))
            .orElse(CodeAttempt.WRONG);
    if (attempt == CodeAttempt.RIGHT) {
      Optional.ofNullable(half.outsideIdentity())
          .flatMap(identities::findByIdOptional)
          .ifPresent(identity -> identity.provenBy(half.proof()));
    }
    return attempt;
  }

  private Optional<Account> present(SignInProof proof) {
    return Transactions.call(() -> accounts.provenBy(proof));
  }

  private Response expired(AuthorizationRequest request) {
    return steps.again(422, request, Messages.get("identity.authorization.page-expired"));
  }
}
