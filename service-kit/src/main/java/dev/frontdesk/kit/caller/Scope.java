package dev.frontdesk.kit.caller;

import dev.frontdesk.hypermedia.fields.Choice;
import java.util.Collection;
import java.util.Optional;

/** What a token may be used for. */
public enum Scope implements Choice {
  READ("kit.scope.read"),
  WRITE("kit.scope.write"),
  FULL("kit.scope.full");

  private final String promptKey;

  Scope(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }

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
