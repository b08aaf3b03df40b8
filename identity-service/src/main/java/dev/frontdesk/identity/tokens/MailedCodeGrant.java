package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.Callers;
import dev.frontdesk.identity.accounts.ProvenAddressAccounts;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.codes.Challenge;
import dev.frontdesk.identity.codes.SignInCodeApi;
import dev.frontdesk.identity.codes.SignInCodeService;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.caller.Scope;
import jakarta.inject.Singleton;
import java.time.Duration;

/** A mailed code, for a token that has no role and reaches only the clinic that sent the code. */
@Singleton
final class MailedCodeGrant implements Grant {
  private static final Duration ASK_AGAIN_AFTER = Duration.ofHours(1);

  private final SignInCodeService codes;
  private final ProvenAddressAccounts accounts;
  private final RefreshTokenIssuer refreshTokens;
  private final TokenResponses answers;

  MailedCodeGrant(
      SignInCodeService codes,
      ProvenAddressAccounts accounts,
      RefreshTokenIssuer refreshTokens,
      TokenResponses answers) {
    this.codes = codes;
    this.accounts = accounts;
    this.refreshTokens = refreshTokens;
    this.answers = answers;
  }

  @Override
  public String type() {
    return CallerClaims.MAILED_CODE_GRANT;
  }

  /** It is found by a clinic's link, since it works only where a clinic has chosen it. */
  @Override
  public boolean advertised() {
    return false;
  }

  @Override
  public ObjectNode exchange(KnownClient client, OAuthParameters parameters) {
    if (client.kind() != KnownClient.Kind.GATEWAY
        && client.kind() != KnownClient.Kind.COMMAND_LINE) {
      throw OAuthError.unauthorizedClient(
          Messages.get("identity.sign-in-code.built-in-client-only"));
    }
    Scope scope = parameters.scope(client.scope());
    SignInCodeService.Attempt attempt =
        codes.check(
            parameters.get(SignInCodeApi.CHALLENGE.name()),
            parameters.get(SignInCodeApi.CODE.name()));
    if (attempt instanceof SignInCodeService.Attempt.TooMany) {
      throw OAuthError.tooSoon(
          Messages.get("identity.sign-in-code.too-many-guesses"), ASK_AGAIN_AFTER.toSeconds());
    }
    if (attempt instanceof SignInCodeService.Attempt.Expired) {
      throw OAuthError.of("expired_code", Messages.get("identity.sign-in-code.expired"));
    }
    if (attempt instanceof SignInCodeService.Attempt.Spent) {
      throw OAuthError.of("used_code", Messages.get("identity.sign-in-code.used"));
    }
    if (!(attempt instanceof SignInCodeService.Attempt.Right right)) {
      throw OAuthError.invalidGrant(Messages.get("identity.sign-in-code.wrong"));
    }
    Challenge proven = right.challenge();
    Account account =
        accounts
            .of(proven.address(), PersonName.whole(proven.name()))
            .orElseThrow(
                () ->
                    OAuthError.of(
                        "access_denied",
                        Messages.get("identity.account-rules.account-deactivated")));
    if (account.hasSecondFactor()) {
      throw OAuthError.of(
          "password_required", Messages.get("identity.sign-in-code.has-second-factor"));
    }
    return answers.onBehalf(
        Callers.patientAt(account, proven.clinic(), scope),
        client,
        refreshTokens.beginByCode(account.proof(), client, scope, proven.clinic()));
  }
}
