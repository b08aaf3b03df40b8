package dev.frontdesk.booking.mail;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for identity. An account is unverified until a test says otherwise. */
@Singleton
class TestAddresses implements AccountAddresses {
  final Map<UUID, String> addresses = new ConcurrentHashMap<>();

  @Override
  public Optional<String> verified(UUID account) {
    return Optional.ofNullable(addresses.get(account));
  }
}
