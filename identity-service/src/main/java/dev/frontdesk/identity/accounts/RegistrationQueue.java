package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one registration run at a time. Anyone can register, and each one hashes a password, so a
 * flood of them would otherwise take the cores, threads and connections that sign-ins need.
 */
@Singleton
final class RegistrationQueue {
  static final int MOST_WAITING = 48;
  static final int MOST_FROM_ONE_ADDRESS = 24;

  private final ReentrantLock turn = new ReentrantLock(true);
  private final List<String> addresses = new ArrayList<>();

  /** Waits for the turn, or refuses at once if too many are waiting. */
  <T> T inTurn(String address, Supplier<T> registration) {
    enter(address);
    turn.lock();
    try {
      return registration.get();
    } finally {
      turn.unlock();
      leave(address);
    }
  }

  synchronized int size() {
    return addresses.size();
  }

  private synchronized void enter(String address) {
    if (addresses.size() >= MOST_WAITING
        || Collections.frequency(addresses, address) >= MOST_FROM_ONE_ADDRESS) {
      throw Problems.SERVICE_UNAVAILABLE.because(Messages.get("identity.registration-queue.full"));
    }
    addresses.add(address);
  }

  private synchronized void leave(String address) {
    addresses.remove(address);
  }
}
