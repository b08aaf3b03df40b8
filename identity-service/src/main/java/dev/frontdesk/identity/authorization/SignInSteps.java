package dev.frontdesk.identity.authorization;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.clients.ClientLookup;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.http.CurrentCall;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.BiFunction;

/**
 * What every step of a sign-in shares: checking the client's request anew, and going on once the
 * person is known.
 */
@Singleton
public final class SignInSteps {
  private final CurrentCall call;
  private final ClientLookup clients;
  private final ClinicLookup clinics;
  private final AuthorizationCodeIssuer codes;
  private final FactorTickets tickets;
  private final SignInPages pages;

  SignInSteps(
      CurrentCall call,
      ClientLookup clients,
      ClinicLookup clinics,
      AuthorizationCodeIssuer codes,
      FactorTickets tickets,
      SignInPages pages) {
    this.call = call;
    this.clients = clients;
    this.clinics = clinics;
    this.codes = codes;
    this.tickets = tickets;
    this.pages = pages;
  }

  public Response step(
      ObjectNode members, BiFunction<AuthorizationRequest, OAuthParameters, Response> step) {
    OAuthParameters parameters = new OAuthParameters(members);
    // In a transaction of its own, so that no connection is held while the next one is waited for.
    ClientRedirect callback =
        QuarkusTransaction.requiringNew()
            .call(() -> ClientRedirect.read(parameters, clients, call.urls().origin()));
    try {
      return step.apply(AuthorizationRequest.read(callback, parameters), parameters);
    } catch (OAuthError refusal) {
      if (callback.needsSignIn()) {
        throw ClientRedirect.shownToThePerson(refusal);
      }
      return callback.withError(refusal);
    }
  }

  /** After a password or a provider: asks for the second factor where one is due. */
  public Response identified(AuthorizationRequest request, Account account, SignIn signIn) {
    return account.hasSecondFactor() && !signIn.vouched()
        ? pages.secondFactor(200, request, tickets.issue(signIn, request), "").build()
        : signedIn(request, account, signIn);
  }

  /** The login page again, which says what went wrong. */
  public Response again(int status, AuthorizationRequest request, String problem) {
    return pages.login(status, request, "", problem).build();
  }

  Response signedIn(AuthorizationRequest request, Account account, SignIn signIn) {
    UUID clinic = request.client().clinic();
    return clinic == null
        ? request.callback().withCode(codes.code(signIn, request))
        : pages.consent(
            request,
            clinics.name(clinic).orElseThrow(CurrentCall::notFound),
            account.username(),
            codes.ticket(signIn, request));
  }
}
