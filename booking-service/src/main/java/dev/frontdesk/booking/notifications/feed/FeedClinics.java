package dev.frontdesk.booking.notifications.feed;

import dev.frontdesk.kit.caller.Caller;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The clinics whose events one request reads.
 *
 * @param all whether it reads every clinic's, as only the operator can
 */
record FeedClinics(boolean all, Set<UUID> ids) {
  /** The clinics that the caller may read. Asking for another clinic gives an empty feed. */
  static FeedClinics of(Caller caller, Optional<UUID> asked) {
    return asked
        .map(clinic -> new FeedClinics(false, caller.worksFor(clinic) ? Set.of(clinic) : Set.of()))
        .orElseGet(() -> new FeedClinics(caller.runsEverything(), caller.clinics()));
  }

  boolean includes(UUID clinic) {
    return all || ids.contains(clinic);
  }
}
