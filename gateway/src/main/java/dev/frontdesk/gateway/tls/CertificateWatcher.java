package dev.frontdesk.gateway.tls;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.tls.CertificateUpdatedEvent;
import io.quarkus.tls.TlsConfiguration;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes up a renewed certificate. A renewal writes two files, one after the other. Quarkus's own
 * reloading would use the new one with the old one, and fail every handshake meanwhile.
 */
@Singleton
final class CertificateWatcher {

  private static final Logger LOG = Logger.getLogger(CertificateWatcher.class);
  private static final String NAME = "public";
  static final String CERTIFICATE = "quarkus.tls." + NAME + ".key-store.pem.0.cert";
  private static final String KEY = "quarkus.tls." + NAME + ".key-store.pem.0.key";

  private final Optional<Path> certificate;
  private final Optional<Path> key;
  private final TlsConfigurationRegistry registry;
  private final Event<CertificateUpdatedEvent> updated;
  private final Vertx vertx;
  private final Clock clock;
  private volatile @Nullable CertificatePair inUse;
  private volatile Instant expiry = Instant.EPOCH;
  private String lastFault = "";

  CertificateWatcher(
      @ConfigProperty(name = CERTIFICATE) Optional<String> certificate,
      @ConfigProperty(name = KEY) Optional<String> key,
      TlsConfigurationRegistry registry,
      Event<CertificateUpdatedEvent> updated,
      Vertx vertx,
      Clock clock) {
    this.certificate = certificate.map(Path::of);
    this.key = key.map(Path::of);
    this.registry = registry;
    this.updated = updated;
    this.vertx = vertx;
    this.clock = clock;
  }

  void start(@Observes StartupEvent event, MeterRegistry metrics) {
    if (certificate.isEmpty()) {
      return;
    }
    try {
      CertificatePair pair = read();
      use(pair, pair.checked(vertx));
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(fault(e));
    }
    Gauge.builder(
            "frontdesk.gateway.certificate.left",
            () -> Duration.between(clock.instant(), expiry).toSeconds())
        .baseUnit("seconds")
        .register(metrics);
  }

  @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void takeUpRenewal() {
    if (inUse == null) {
      return;
    }
    try {
      CertificatePair pair = read();
      if (!pair.equals(inUse)) {
        X509Certificate renewed = pair.checked(vertx);
        TlsConfiguration tls = registry.get(NAME).orElseThrow();
        // Quarkus reads the files again, and they may have changed again.
        if (tls.reload() && pair.equals(read())) {
          updated.fire(new CertificateUpdatedEvent(NAME, tls));
          use(pair, renewed);
        }
      }
      lastFault = "";
    } catch (IOException | GeneralSecurityException e) {
      if (!fault(e).equals(lastFault)) {
        lastFault = fault(e);
        LOG.warnf("%s. The earlier certificate stays in use", lastFault);
      }
    }
  }

  private CertificatePair read() throws IOException {
    return CertificatePair.read(certificate.orElseThrow(), key.orElseThrow());
  }

  private void use(CertificatePair pair, X509Certificate own) {
    inUse = pair;
    expiry = own.getNotAfter().toInstant();
    if (expiry.isBefore(clock.instant())) {
      LOG.warnf("The certificate expired at %s, so clients will refuse it", expiry);
    } else {
      LOG.infof("Serving HTTPS with a certificate that is valid until %s", expiry);
    }
  }

  private String fault(Exception cause) {
    return "Cannot use "
        + certificate.orElseThrow()
        + " with "
        + key.orElseThrow()
        + ": "
        + (cause instanceof IOException ? cause : cause.getMessage());
  }
}
