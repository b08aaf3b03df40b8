package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.records.patients.AccountAddresses;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for identity. An account is unverified until a test says otherwise. */
@Singleton
class TestAddresses implements AccountAddresses {
  /** In place of an address, makes the look-up fail. */
  static final String UNREACHABLE = "unreachable";

  final Map<UUID, String> addresses = new ConcurrentHashMap<>();

  @Override
  public Optional<String> verified(UUID account) {
    if (UNREACHABLE.equals(addresses.get(account))) {
      throw new IllegalStateException("Identity does not answer");
    }
    return Optional.ofNullable(addresses.get(account));
  }

  @Override
  public List<String> ofAdmins(UUID clinic) {
    return List.of("code-550@example.org", "admin@example.org");
  }
}
