package dev.frontdesk.kit.rights;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.util.List;

/** Asks identity whether the rights in a token are still valid. Call it outside any transaction. */
@Singleton
public final class CurrentRightsCheck {
  private final RightsAuthority authority;

  CurrentRightsCheck(RightsAuthority authority) {
    this.authority = authority;
  }

  void require(Caller caller) {
    List<Right> claimed = Right.claimedBy(caller);
    if (!claimed.isEmpty() && !authority.lost(claimed).isEmpty()) {
      throw Problems.UNAUTHENTICATED.because(
          Messages.get("kit.current-rights-check.token-outdated"));
    }
  }

  /**
   * Lets the caller pass if identity cannot be asked. For the staff's daily work, which must go on
   * while identity is down.
   */
  public void requireIfKnown(Caller caller) {
    try {
      require(caller);
    } catch (ProblemException e) {
      if (!e.is(Problems.SERVICE_UNAVAILABLE)) {
        throw e;
      }
    }
  }
}
