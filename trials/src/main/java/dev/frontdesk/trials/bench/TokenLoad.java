package dev.frontdesk.trials.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.HttpAnswer;
import dev.frontdesk.trials.trial.LoopbackConnection;
import dev.frontdesk.trials.trial.TrialClinics;
import dev.frontdesk.trials.trial.TrialSystem;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;

/** Client-credentials grants. Each token must be signed with the published key. */
final class TokenLoad {
  private final TrialClinics trialClinics;
  private final MeasuredRequests requests;
  private final PublicKey key;

  TokenLoad(TrialSystem trial, TrialClinics trialClinics, MeasuredRequests requests) {
    this.trialClinics = trialClinics;
    this.requests = requests;
    String keys = trial.operator().home().follow("oauth-metadata").text("jwks_uri");
    JsonNode published = trial.operator().get(URI.create(keys)).json().at("/keys/0");
    try {
      key =
          KeyFactory.getInstance("RSA")
              .generatePublic(
                  new RSAPublicKeySpec(number(published.path("n")), number(published.path("e"))));
    } catch (GeneralSecurityException e) {
      throw new LaunchException("The published key cannot be read.", e);
    }
  }

  void grant(LoopbackConnection connection) throws IOException {
    HttpAnswer answer = trialClinics.grant(connection, requests.anyPractice());
    String token = answer.require(200).path("access_token").asText();
    int end = token.lastIndexOf('.');
    try {
      Signature signature = Signature.getInstance("SHA256withRSA");
      signature.initVerify(key);
      signature.update(token.substring(0, end).getBytes(UTF_8));
      if (!signature.verify(Base64.getUrlDecoder().decode(token.substring(end + 1)))) {
        throw answer.wrong("a token signed with the published key");
      }
    } catch (GeneralSecurityException e) {
      throw answer.wrong("a signed token");
    }
  }

  private static BigInteger number(JsonNode base64) {
    return new BigInteger(1, Base64.getUrlDecoder().decode(base64.asText()));
  }
}
