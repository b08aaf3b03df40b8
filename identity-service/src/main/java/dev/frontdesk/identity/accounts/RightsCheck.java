package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.Call;
import io.quarkus.narayana.jta.QuarkusTransaction;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * An access token outlives a dismissal by up to ten minutes. In that time it must not win its
 * rights back, or leave a way in.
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
          "The account has lost rights since this token was issued. Refresh it, or sign in again.");
    }
  }

  private boolean stillTrue(Caller claimed) {
    Account account = session.find(Account.class, claimed.accountId());
    if (account == null || !account.active()) {
      return false;
    }
    Caller actual = account.asCaller(claimed.scope(), claimed.onlyClinic());
    return (actual.operator() || !claimed.operator())
        && claimed.roles().keySet().stream()
            .filter(claimed::administers)
            .allMatch(actual::administers);
  }
}
