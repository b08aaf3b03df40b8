package dev.frontdesk.identity.oidc;

import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Bounds the threads that wait for providers, so that one clinic's slow provider holds up no other
 * sign-in.
 */
@Singleton
final class ProviderCalls {
  static final int IN_ALL = 24;
  static final int FOR_A_CLINIC = 8;

  private final List<UUID> running = new ArrayList<>();

  <T> T run(UUID clinic, Supplier<T> calls) {
    enter(clinic);
    try {
      return calls.get();
    } finally {
      leave(clinic);
    }
  }

  private synchronized void enter(UUID clinic) {
    if (running.size() >= IN_ALL || Collections.frequency(running, clinic) >= FOR_A_CLINIC) {
      throw new ProviderFailure(ProviderFailure.Kind.DOWN, Messages.get("identity.oidc.busy"));
    }
    running.add(clinic);
  }

  private synchronized void leave(UUID clinic) {
    running.remove(clinic);
  }
}
