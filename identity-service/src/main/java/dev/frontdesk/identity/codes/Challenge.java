package dev.frontdesk.identity.codes;

import java.time.Instant;
import java.util.UUID;

/**
 * A code that has been mailed, and whom it is for. The caller keeps it, encrypted, so that nothing
 * is stored about an address that is not proven.
 */
public record Challenge(
    UUID id, UUID clinic, String address, String name, String code, Instant expiresAt) {
  String write() {
    return String.join(
        "\n", id.toString(), clinic.toString(), address, name, code, expiresAt.toString());
  }

  static Challenge read(String text) {
    String[] parts = text.split("\n", -1);
    return new Challenge(
        UUID.fromString(parts[0]),
        UUID.fromString(parts[1]),
        parts[2],
        parts[3],
        parts[4],
        Instant.parse(parts[5]));
  }

  @Override
  public String toString() {
    return "a challenge";
  }
}
