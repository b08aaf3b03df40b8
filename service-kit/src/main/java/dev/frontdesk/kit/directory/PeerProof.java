package dev.frontdesk.kit.directory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** Tells the services' calls to each other from those of clients. */
@Singleton
public final class PeerProof {
  private final String value;

  PeerProof(KitConfig config) {
    this.value = new Seal(config.directoryKey(), "peers").digest("peer");
  }

  /** The value of {@link GatewayHeaders#PEER}, which only those with the directory key can make. */
  public String value() {
    return value;
  }

  public boolean matches(@Nullable String header) {
    return header != null && MessageDigest.isEqual(value.getBytes(UTF_8), header.getBytes(UTF_8));
  }
}
