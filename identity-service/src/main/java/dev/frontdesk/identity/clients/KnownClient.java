package dev.frontdesk.identity.clients;

import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.caller.Scope;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A client as the OAuth endpoints see it.
 *
 * @param scope the most that it may ask for
 * @param clinic the clinic that all its tokens are confined to, if it is not ours
 * @param secretHash absent for a public client
 */
public record KnownClient(
    Kind kind,
    String id,
    String name,
    Scope scope,
    @Nullable UUID clinic,
    List<String> redirectUris,
    @Nullable String secretHash) {
  /** Whose software it is. */
  public enum Kind {
    COMMAND_LINE,
    GATEWAY,
    SERVICE,
    CLINIC
  }

  public boolean accepts(@Nullable String secret) {
    return secretHash == null
        ? secret == null
        : secret != null && RandomSecrets.matches(secret, secretHash);
  }

  public boolean mayRedirectTo(String uri) {
    return redirectUris.stream().anyMatch(registered -> RedirectUris.matches(registered, uri));
  }

  /** Whether one of this client's redirect URIs is neither ours nor on the person's own machine. */
  public boolean leadsOutside(String uri) {
    return kind == Kind.CLINIC && !RedirectUris.isLoopback(uri);
  }

  /** The client acting on its own behalf. */
  public Caller asCaller(Scope granted) {
    Caller.Profile profile = new Caller.Profile(name, "", false);
    return clinic == null
        ? new Caller(Caller.Kind.SERVICE, id, granted, false, Map.of(), null, profile)
        : new Caller(
            Caller.Kind.CLIENT, id, granted, false, Map.of(clinic, Role.STAFF), null, profile);
  }
}
