package dev.frontdesk.identity.oidc;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jose4j.jwa.AlgorithmConstraints;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.NumericDate;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jose4j.lang.JoseException;

/** Checks an ID token as OpenID Connect Core 3.1.3.7 says. */
record IdTokenCheck(Registration client, JsonNode keys, String nonce, Instant now) {
  private static final int CLOCK_SKEW_SECONDS = 120;
  private static final Pattern SUBJECT = Pattern.compile("\\P{C}{1,255}");

  /** Only those with a public key: no {@code none}, and none that takes the client's secret. */
  private static final AlgorithmConstraints SIGNED =
      new AlgorithmConstraints(
          AlgorithmConstraints.ConstraintType.PERMIT,
          "RS256",
          "RS384",
          "RS512",
          "PS256",
          "PS384",
          "PS512",
          "ES256",
          "ES384",
          "ES512",
          "EdDSA");

  /** Who the token says the person is. */
  String subjectOf(String token) {
    try {
      JwtClaims claims = verified(token);
      if (!nonce.equals(claims.getStringClaimValue("nonce"))) {
        throw refused("nonce");
      }
      if ((claims.hasClaim("azp") || claims.getAudience().size() > 1)
          && !client.clientId().equals(claims.getStringClaimValue("azp"))) {
        throw refused("azp");
      }
      if (!SUBJECT.matcher(claims.getSubject()).matches()) {
        throw refused("sub");
      }
      return claims.getSubject();
    } catch (InvalidJwtException e) {
      throw refusal(e);
    } catch (JoseException | MalformedClaimException | ClassCastException e) {
      throw new ProviderFailure(
          ProviderFailure.Kind.REFUSED, Messages.get("identity.oidc.bad-signature"));
    }
  }

  private JwtClaims verified(String token) throws JoseException, InvalidJwtException {
    JwksVerificationKeyResolver resolver =
        new JwksVerificationKeyResolver(new JsonWebKeySet(keys.toString()).getJsonWebKeys());
    resolver.setDisambiguateWithVerifySignature(true);
    return new JwtConsumerBuilder()
        .setJwsAlgorithmConstraints(SIGNED)
        .setVerificationKeyResolver(resolver)
        .setExpectedIssuer(client.issuer())
        .setExpectedAudience(client.clientId())
        .setRequireSubject()
        .setRequireIssuedAt()
        .setRequireExpirationTime()
        .setEvaluationTime(NumericDate.fromMilliseconds(now.toEpochMilli()))
        .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
        .build()
        .processToClaims(token);
  }

  private static ProviderFailure refusal(InvalidJwtException fault) {
    return new TreeMap<>(
            Map.of(
                ErrorCodes.ISSUER_INVALID,
                "iss",
                ErrorCodes.ISSUER_MISSING,
                "iss",
                ErrorCodes.AUDIENCE_INVALID,
                "aud",
                ErrorCodes.AUDIENCE_MISSING,
                "aud",
                ErrorCodes.EXPIRED,
                "exp",
                ErrorCodes.EXPIRATION_MISSING,
                "exp",
                ErrorCodes.NOT_YET_VALID,
                "nbf",
                ErrorCodes.ISSUED_AT_MISSING,
                "iat",
                ErrorCodes.SUBJECT_MISSING,
                "sub"))
        .entrySet().stream()
            .filter(claim -> fault.hasErrorCode(claim.getKey()))
            .findFirst()
            .map(claim -> refused(claim.getValue()))
            .orElseGet(
                () ->
                    new ProviderFailure(
                        ProviderFailure.Kind.REFUSED, Messages.get("identity.oidc.bad-signature")));
  }

  private static ProviderFailure refused(String claim) {
    return new ProviderFailure(
        ProviderFailure.Kind.REFUSED, Messages.get("identity.oidc.bad-claim", claim));
  }
}
