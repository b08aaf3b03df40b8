package dev.frontdesk.identity.authorization;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.identity.accounts.Accounts;
import dev.frontdesk.identity.accounts.Proof;
import dev.frontdesk.identity.clients.Clients;
import dev.frontdesk.identity.clinics.Clinics;
import dev.frontdesk.identity.guessing.Guess;
import dev.frontdesk.identity.oauth.Endpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.Parameters;
import dev.frontdesk.kit.http.Call;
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
  private final Call call;
  private final Clients clients;
  private final Accounts accounts;
  private final Clinics clinics;
  private final Codes codes;
  private final Pages pages;

  AuthorizationResource(
      Call call, Clients clients, Accounts accounts, Clinics clinics, Codes codes, Pages pages) {
    this.call = call;
    this.clients = clients;
    this.accounts = accounts;
    this.clinics = clinics;
    this.codes = codes;
    this.pages = pages;
  }

  @GET
  @Path(Endpoints.AUTHORIZE)
  public Response ask() {
    return step(
        call.parameters(), (request, parameters) -> pages.login(200, request, "", "").build());
  }

  @POST
  @Path(Endpoints.AUTHORIZE)
  public Response signIn() {
    return step(
        call.members(),
        (request, parameters) -> {
          String username = parameters.find("username").orElse("");
          Guess<Proof> guess = accounts.signIn(username, parameters.find("password").orElse(""));
          if (guess instanceof Guess.Right<Proof> right) {
            return signedIn(request, right.proof(), username);
          }
          return guess instanceof Guess.TooSoon<Proof> tooSoon
              ? pages
                  .login(429, request, username, tooSoon.advice())
                  .header("Retry-After", tooSoon.seconds())
                  .build()
              : pages.login(422, request, username, "The username or password is wrong.").build();
        });
  }

  @POST
  @Path(Endpoints.CONSENT)
  public Response decide() {
    return step(
        call.members(),
        (request, parameters) -> {
          Optional<Proof> proof = codes.spendTicket(parameters.get("ticket"), request);
          if (!parameters.get("decision").equals("allow")
              && (proof.isPresent() || !request.callback().needsSignIn())) {
            return request
                .callback()
                .withError(OAuthError.of("access_denied", "The person said no."));
          }
          return proof
              .map(signedIn -> request.callback().withCode(codes.code(signedIn, request)))
              .orElseGet(
                  () ->
                      pages
                          .login(422, request, "", "That page has expired. Sign in again.")
                          .build());
        });
  }

  private Response signedIn(AuthorizationRequest request, Proof proof, String username) {
    UUID clinic = request.client().clinic();
    return clinic == null
        ? request.callback().withCode(codes.code(proof, request))
        : pages.consent(
            request,
            clinics.name(clinic).orElseThrow(Call::notFound),
            username,
            codes.ticket(proof, request));
  }

  private Response step(
      ObjectNode members, BiFunction<AuthorizationRequest, Parameters, Response> step) {
    Parameters parameters = new Parameters(members);
    // In a transaction of its own, so that no connection is held while the next one is waited for.
    Callback callback =
        QuarkusTransaction.requiringNew()
            .call(() -> Callback.read(parameters, clients, call.urls().origin()));
    try {
      return step.apply(AuthorizationRequest.read(callback, parameters), parameters);
    } catch (OAuthError refusal) {
      if (callback.needsSignIn()) {
        throw Callback.shownToThePerson(refusal);
      }
      return callback.withError(refusal);
    }
  }
}
