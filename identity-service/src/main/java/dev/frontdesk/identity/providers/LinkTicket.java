package dev.frontdesk.identity.providers;

import dev.frontdesk.identity.accounts.SignInProof;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Leave to link an identity at one provider: to the account of someone who has just given its
 * password, or to the one that an invitation will make.
 *
 * @param holder the id of that account or invitation
 * @param generation the account's. Absent for an invitation
 */
public record LinkTicket(
    UUID provider, UUID holder, @Nullable Integer generation, Instant expiresAt) {
  public static final String PATH = "/provider-links/{token}";

  public Optional<SignInProof> owner() {
    return Optional.ofNullable(generation).map(known -> new SignInProof(holder, known));
  }

  public String write() {
    return provider + " " + holder + " " + Objects.toString(generation, "") + " " + expiresAt;
  }

  public static LinkTicket read(String text) {
    String[] parts = text.split(" ", -1);
    return new LinkTicket(
        UUID.fromString(parts[0]),
        UUID.fromString(parts[1]),
        parts[2].isEmpty() ? null : Integer.valueOf(parts[2]),
        Instant.parse(parts[3]));
  }
}
