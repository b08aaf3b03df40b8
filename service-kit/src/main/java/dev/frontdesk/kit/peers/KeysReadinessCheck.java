package dev.frontdesk.kit.peers;

import dev.frontdesk.kit.caller.PublicKeys;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Keeps traffic away from a replica that could not verify a token. */
@Singleton
@Readiness
final class KeysReadinessCheck implements HealthCheck {
  private final PublicKeys keys;

  KeysReadinessCheck(PublicKeys keys) {
    this.keys = keys;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("keys").status(keys.ready()).build();
  }
}
