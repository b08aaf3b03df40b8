package dev.frontdesk.kit.rights;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a token relies on, and that identity can take away.
 *
 * @param id the holder's
 * @param generation for an account, if a new password ends the right
 * @param role for an account, the least that it must be; with no clinic, admin means the operator
 */
public record Right(
    Holder holder,
    UUID id,
    @Nullable Integer generation,
    @Nullable UUID clinic,
    @Nullable Role role) {

  /** What must still exist. An account must also be active. */
  public enum Holder {
    ACCOUNT,
    CLIENT,
    ACCESS_KEY,
    GRANT,
    OUTSIDE_IDENTITY
  }

  /** What the caller relies on to act at a clinic with a role, or with none as a patient. */
  public static List<Right> behind(Caller caller, @Nullable UUID clinic, @Nullable Role role) {
    Caller.Origin origin = caller.origin();
    List<Right> rights = new ArrayList<>();
    if (caller.isAccount()) {
      rights.add(new Right(Holder.ACCOUNT, caller.accountId(), origin.generation(), clinic, role));
    }
    existence(Holder.CLIENT, origin.client()).ifPresent(rights::add);
    existence(Holder.ACCESS_KEY, origin.accessKey()).ifPresent(rights::add);
    existence(Holder.GRANT, origin.grant()).ifPresent(rights::add);
    existence(Holder.OUTSIDE_IDENTITY, origin.outsideIdentity()).ifPresent(rights::add);
    return rights;
  }

  private static Optional<Right> existence(Holder holder, @Nullable UUID id) {
    return Optional.ofNullable(id).map(known -> new Right(holder, known, null, null, null));
  }

  /** All that the caller's token says of it. */
  static List<Right> claimedBy(Caller caller) {
    Set<Right> rights =
        new LinkedHashSet<>(behind(caller, null, caller.operator() ? Role.ADMIN : null));
    caller.roles().forEach((clinic, role) -> rights.addAll(behind(caller, clinic, role)));
    return List.copyOf(rights);
  }

  public Right withAnyPassword() {
    return new Right(holder, id, null, clinic, role);
  }

  ObjectNode toJson() {
    return Json.object()
        .put("holder", holder.name())
        .put("id", id.toString())
        .put("generation", generation)
        .put("clinic", clinic == null ? null : clinic.toString())
        .put("role", role == null ? null : role.name());
  }

  public static Right of(JsonNode json) {
    return new Right(
        Holder.valueOf(json.path("holder").asText()),
        UUID.fromString(json.path("id").asText()),
        json.hasNonNull("generation") ? json.get("generation").asInt() : null,
        Values.asId(json.path("clinic").asText()).orElse(null),
        json.hasNonNull("role") ? Role.valueOf(json.get("role").asText()) : null);
  }
}
