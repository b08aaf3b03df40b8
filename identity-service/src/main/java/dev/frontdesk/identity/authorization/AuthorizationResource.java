package dev.frontdesk.identity.authorization;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.ClientLookup;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.http.CurrentCall;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;

/**
 * The authorization endpoint. It keeps no session: each request needs the password, so there is no
 * cookie for another site to ride on.
 */
@Path("/")
public class AuthorizationResource {
  private final CurrentCall call;
  private final ClientLookup clients;
  private final AccountAuthenticator accounts;
  private final ClinicLookup clinics;
  private final AuthorizationCodeIssuer codes;
  private final SignInPages pages;

  AuthorizationResource(
      CurrentCall call,
      ClientLookup clients,
      AccountAuthenticator accounts,
      ClinicLookup clinics,
      AuthorizationCodeIssuer codes,
      SignInPages pages) {
    this.call = call;
    this.clients = clients;
    this.accounts = accounts;
    this.clinics = clinics;
    this.codes = codes;
    this.pages = pages;
  }

  @GET
  @Path(OAuthEndpoints.AUTHORIZE)
  public Response ask() {
    return step(
        call.parameters(), (request, parameters) -> pages.login(200, request, "", "").build());
  }

  @POST
  @Path(OAuthEndpoints.AUTHORIZE)
  public Response signIn() {
    return step(
        call.members(),
        (request, parameters) -> {
          String username = parameters.find("username").orElse("");
          PasswordAttempt<SignInProof> guess =
              accounts.signIn(username, parameters.find("password").orElse(""));
          if (guess instanceof PasswordAttempt.Right<SignInProof> right) {
            return signedIn(request, right.proof(), username);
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
  @Path(OAuthEndpoints.CONSENT)
  public Response decide() {
    return step(
        call.members(),
        (request, parameters) -> {
          Optional<SignInProof> proof = codes.spendTicket(parameters.get("ticket"), request);
          if (!parameters.get("decision").equals("allow")
              && (proof.isPresent() || !request.callback().needsSignIn())) {
            return request
                .callback()
                .withError(
                    OAuthError.of(
                        "access_denied", Messages.get("identity.authorization.person-said-no")));
          }
          return proof
              .map(signedIn -> request.callback().withCode(codes.code(signedIn, request)))
              .orElseGet(
                  () ->
                      pages
                          .login(
                              422, request, "", Messages.get("identity.authorization.page-expired"))
                          .build());
        });
  }

  private Response signedIn(AuthorizationRequest request, SignInProof proof, String username) {
    UUID clinic = request.client().clinic();
    return clinic == null
        ? request.callback().withCode(codes.code(proof, request))
        : pages.consent(
            request,
            clinics.name(clinic).orElseThrow(CurrentCall::notFound),
            username,
            codes.ticket(proof, request));
  }

  private Response step(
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
}
