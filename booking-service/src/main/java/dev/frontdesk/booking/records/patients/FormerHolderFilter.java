package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.rights.CurrentRightsCheck;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.runtime.BlockingOperationControl;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Shuts out whoever registered an address that its owner has since proved with a mailed code. Their
 * last token is good for some minutes yet, and would show what the owner books meanwhile. And the
 * records that they made may send messages to them.
 */
class FormerHolderFilter {
  private final CurrentCall call;
  private final TokenVerifier tokens;
  private final AccountMailboxRepository mailboxes;
  private final CurrentRightsCheck rights;
  private final PatientAddresses addresses;

  FormerHolderFilter(
      CurrentCall call,
      TokenVerifier tokens,
      AccountMailboxRepository mailboxes,
      CurrentRightsCheck rights,
      PatientAddresses addresses) {
    this.addresses = addresses;
    this.call = call;
    this.tokens = tokens;
    this.mailboxes = mailboxes;
    this.rights = rights;
  }

  @ServerRequestFilter
  void shutOut() {
    if (!BlockingOperationControl.isBlockingAllowed()) {
      return;
    }
    Caller caller;
    try {
      caller = tokens.caller(call.header("Authorization"));
    } catch (ProblemException badToken) {
      // The endpoint refuses it, unless it needs none.
      return;
    }
    if (caller.isByCode() && caller.profile().emailVerified()) {
      Transactions.run(() -> addresses.reclaim(caller));
    }
    // Only a token that says unverified, for an account that is known as verified, is in doubt.
    if (caller.isAccount()
        && !caller.profile().emailVerified()
        && mailboxes.isKnown(caller.accountId())) {
      rights.requireIfKnown(caller);
    }
  }
}
