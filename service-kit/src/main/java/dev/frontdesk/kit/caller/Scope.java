package dev.frontdesk.kit.caller;

import java.util.Collection;
import java.util.Optional;

/** What a token may be used for. */
public enum Scope {
  READ,
  WRITE,
  FULL;

  /** The scope that a list of OAuth scope words adds up to, if it names any. */
  public static Optional<Scope> of(Collection<String> words) {
    boolean read = words.contains("read");
    boolean write = words.contains("write");
    if (words.contains("full") || (read && write)) {
      return Optional.of(FULL);
    }
    return read || write ? Optional.of(read ? READ : WRITE) : Optional.empty();
  }

  public boolean covers(Scope other) {
    return this == FULL || this == other;
  }
}
