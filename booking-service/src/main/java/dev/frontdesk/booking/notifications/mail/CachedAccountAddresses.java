package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.records.patients.AccountAddresses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches the identity service's answers for one run of the outbox. After one failure it stops
 * asking, so that an outage costs only one timeout.
 */
final class CachedAccountAddresses implements AccountAddresses {
  private final AccountAddresses identity;
  private final Map<UUID, Optional<String>> known = new HashMap<>();
  private @Nullable RuntimeException failure;

  CachedAccountAddresses(AccountAddresses identity) {
    this.identity = identity;
  }

  @Override
  public Optional<String> verified(UUID account) {
    return known.computeIfAbsent(account, id -> ask(() -> identity.verified(id)));
  }

  @Override
  public List<String> ofAdmins(UUID clinic) {
    return ask(() -> identity.ofAdmins(clinic));
  }

  private <T> T ask(Supplier<T> question) {
    if (failure != null) {
      throw failure;
    }
    try {
      return question.get();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }
}
