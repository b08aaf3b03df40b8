package dev.frontdesk.booking.records.events;

import dev.frontdesk.kit.caller.Caller;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who made a change.
 *
 * @param id the account's or client's id; absent when Frontdesk acted by itself
 * @param staff whether the actor works for the clinic concerned
 * @param imported whether the change comes from a file, which patients are not told of
 * @param client the clinic's software through which a person acted
 */
public record Actor(
    @Nullable String id, String name, boolean staff, boolean imported, @Nullable UUID client) {
  public static final Actor SYSTEM = new Actor(null, "Frontdesk", false, false, null);

  public static Actor of(Caller caller, UUID clinic) {
    return new Actor(
        caller.subject(),
        caller.profile().name(),
        caller.worksFor(clinic),
        false,
        caller.isAccount() ? caller.origin().client() : null);
  }
}
