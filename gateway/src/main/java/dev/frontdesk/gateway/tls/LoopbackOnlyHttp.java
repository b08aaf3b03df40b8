package dev.frontdesk.gateway.tls;

import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Beside HTTPS, plain HTTP is only for the services on this machine. Quarkus has one address for
 * both, and would open it to everybody.
 */
@Singleton
final class LoopbackOnlyHttp implements HttpServerOptionsCustomizer {

  private final boolean servesHttps;

  LoopbackOnlyHttp(
      @ConfigProperty(name = CertificateWatcher.CERTIFICATE) Optional<String> certificate) {
    this.servesHttps = certificate.isPresent();
  }

  @Override
  public void customizeHttpServer(HttpServerOptions options) {
    if (servesHttps) {
      options.setHost("127.0.0.1");
    }
  }
}
