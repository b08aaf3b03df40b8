package dev.frontdesk.identity.accounts;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.Bodies;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.Call;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.Base64;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * An access token outlives a dismissal or a new password by up to ten minutes. In that time it must
 * not win its rights back, or leave a way in.
 */
class RightsCheck {
  private final Call call;
  private final Session session;

  RightsCheck(Call call, Session session) {
    this.call = call;
    this.session = session;
  }

  @ServerRequestFilter
  @CurrentRights
  void refuseOutdatedWrites() {
    if (!call.method().equals("GET")
        && call.caller().isAccount()
        && !QuarkusTransaction.requiringNew().call(() -> stillTrue(call.caller()))) {
      throw Problems.UNAUTHENTICATED.because(
          "The account's password or rights have changed since this token was issued. Sign in"
              + " again.");
    }
  }

  private boolean stillTrue(Caller claimed) {
    Account account = session.find(Account.class, claimed.accountId());
    if (account == null || !account.active() || account.proof().generation() != generation()) {
      return false;
    }
    Caller actual = account.asCaller(claimed.scope(), claimed.onlyClinic());
    return (actual.operator() || !claimed.operator())
        && claimed.roles().keySet().stream()
            .filter(claimed::administers)
            .allMatch(actual::administers);
  }

  /** Only for a token that has been verified. */
  private int generation() {
    String payload = requireNonNull(call.header("Authorization")).split("\\.", 3)[1];
    return Bodies.read(Form.JSON, Base64.getUrlDecoder().decode(payload))
        .path(Proof.CLAIM)
        .asInt(-1);
  }
}
