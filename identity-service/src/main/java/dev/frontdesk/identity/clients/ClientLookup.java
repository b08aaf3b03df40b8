package dev.frontdesk.identity.clients;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.DirectoryCache;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds a client by its id. The built-in ones come from configuration and cost no query. */
@Singleton
@Startup
public final class ClientLookup {
  public static final KnownClient COMMAND_LINE =
      new KnownClient(
          KnownClient.Kind.COMMAND_LINE,
          "frontdesk-cli",
          "the Frontdesk command line",
          Scope.FULL,
          null,
          List.of(
              "http://127.0.0.1/callback", "http://[::1]/callback", "http://localhost/callback"),
          null);

  private static final String GATEWAY = "gateway";
  private static final int MIN_SECRET_LENGTH = 32;

  private final DirectoryCache directories;
  private final Map<String, String> serviceSecretHashes;
  private final ClientRepository clients;

  ClientLookup(
      DirectoryCache directories, IdentityConfig config, KitConfig kit, ClientRepository clients) {
    this.directories = directories;
    Map<String, String> secrets =
        Map.of(
            GATEWAY,
            config.gatewaySecret(),
            "scheduling",
            config.schedulingSecret(),
            "booking",
            config.bookingSecret(),
            "identity",
            kit.clientSecret());
    this.serviceSecretHashes =
        secrets.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, each -> hash(each.getKey(), each.getValue())));
    this.clients = clients;
  }

  public Optional<KnownClient> find(String id) {
    if (id.equals(COMMAND_LINE.id())) {
      return Optional.of(COMMAND_LINE);
    }
    String secretHash = serviceSecretHashes.get(id);
    if (secretHash == null) {
      return Values.asId(id).flatMap(clients::known);
    }
    return Optional.of(
        id.equals(GATEWAY)
            ? new KnownClient(
                KnownClient.Kind.GATEWAY,
                id,
                "Frontdesk",
                Scope.FULL,
                null,
                directories.urls().place(PlaceNames.SESSION_CALLBACK).stream().toList(),
                secretHash)
            : new KnownClient(
                KnownClient.Kind.SERVICE, id, id, Scope.FULL, null, List.of(), secretHash));
  }

  private static String hash(String service, String secret) {
    if (secret.length() < MIN_SECRET_LENGTH) {
      throw new IllegalArgumentException(
          "The client secret of "
              + service
              + " needs at least "
              + MIN_SECRET_LENGTH
              + " characters");
    }
    return RandomSecrets.hash(secret);
  }
}
