package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.TokenRevocationRequest;
import com.nimbusds.oauth2.sdk.as.AuthorizationServerMetadata;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.Tokens;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The Nimbus OAuth SDK, unmodified, given only the public URL and its credentials. */
class NimbusTest {
  private static TestClinic clinic;
  private static AuthorizationServerMetadata server;
  private static ClientAuthentication client;

  @BeforeAll
  static void discover() throws Exception {
    clinic = TestClinic.open();
    OAuthClient registered = OAuthClient.of(clinic, Map.of());
    client = new ClientSecretBasic(new ClientID(registered.id()), new Secret(registered.secret()));
    server = AuthorizationServerMetadata.resolve(new Issuer(Frontdesk.url()));
  }

  @Test
  void clientCredentialsGiveATokenThatFollowsRfc9068() throws Exception {
    Tokens tokens = ask(new ClientCredentialsGrant()).toSuccessResponse().getTokens();

    DefaultJWTProcessor<SecurityContext> verifier = new DefaultJWTProcessor<>();
    verifier.setJWSTypeVerifier(new DefaultJOSEObjectTypeVerifier<>(new JOSEObjectType("at+jwt")));
    verifier.setJWSKeySelector(
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.RS256, new ImmutableJWKSet<>(JWKSet.load(server.getJWKSetURI().toURL()))));
    verifier.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            "frontdesk",
            new JWTClaimsSet.Builder().issuer(server.getIssuer().getValue()).build(),
            Set.of("exp", "sub", "iat", "jti", "client_id")));

    assertThat(verifier.process(tokens.getAccessToken().getValue(), null).getSubject())
        .isEqualTo(client.getClientID().getValue());
    assertThat(tokens.getAccessToken().getScope().toStringList())
        .containsExactly("full", "clinic:" + clinic.id());
    assertThat(tokens.getAccessToken().getLifetime()).isEqualTo(600);
    assertThat(tokens.getRefreshToken()).isNull();
  }

  @Test
  void aPersonSignsInWithPkceAndTheClientRefreshesAndRevokes() throws Exception {
    TestAccount person = TestAccount.register();
    URI callback = URI.create(OAuthClient.CALLBACK);
    CodeVerifier verifier = new CodeVerifier();
    State state = new State();
    URI start =
        new AuthorizationRequest.Builder(ResponseType.CODE, client.getClientID())
            .endpointURI(server.getAuthorizationEndpointURI())
            .redirectionURI(callback)
            .state(state)
            .codeChallenge(verifier, CodeChallengeMethod.S256)
            .build()
            .toURI();

    AuthorizationResponse back =
        AuthorizationResponse.parse(Page.open(start).signInAndAllow(person).location());
    assertThat(back.getState()).isEqualTo(state);
    assertThat(back.getIssuer()).isEqualTo(server.getIssuer());

    Tokens first =
        ask(new AuthorizationCodeGrant(
                back.toSuccessResponse().getAuthorizationCode(), callback, verifier))
            .toSuccessResponse()
            .getTokens();
    Tokens second =
        ask(new RefreshTokenGrant(first.getRefreshToken())).toSuccessResponse().getTokens();
    assertThat(
            Frontdesk.anonymous()
                .withToken(second.getAccessToken().getValue())
                .home()
                .follow("my-account")
                .text("username"))
        .isEqualTo(person.username());

    assertThat(
            new TokenRevocationRequest(
                    server.getRevocationEndpointURI(), client, second.getRefreshToken())
                .toHTTPRequest()
                .send()
                .getStatusCode())
        .isEqualTo(200);
    assertThat(
            ask(new RefreshTokenGrant(second.getRefreshToken())).toErrorResponse().getErrorObject())
        .isEqualTo(OAuth2Error.INVALID_GRANT);
  }

  private static TokenResponse ask(AuthorizationGrant grant) throws Exception {
    return TokenResponse.parse(
        new TokenRequest.Builder(server.getTokenEndpointURI(), client, grant)
            .build()
            .toHTTPRequest()
            .send());
  }
}
