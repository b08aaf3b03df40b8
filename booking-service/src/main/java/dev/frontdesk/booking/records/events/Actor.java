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
 */
public record Actor(
    @Nullable String id, String name, boolean staff, boolean imported, Means means) {
  /**
   * What only the access log keeps.
   *
   * @param client the clinic's software through which a person acted
   */
  public record Means(
      @Nullable String username, @Nullable UUID client, @Nullable String clientName) {
    public static final Means UNKNOWN = new Means(null, null, null);
  }

  public static final Actor SYSTEM = new Actor(null, "Frontdesk", false, false);

  public Actor(@Nullable String id, String name, boolean staff, boolean imported) {
    this(id, name, staff, imported, Means.UNKNOWN);
  }

  public static Actor of(Caller caller, UUID clinic) {
    return new Actor(
        caller.subject(),
        caller.profile().name(),
        caller.worksFor(clinic),
        false,
        new Means(
            caller.profile().username(),
            caller.isAccount() ? caller.origin().client() : null,
            caller.profile().clientName()));
  }
}
