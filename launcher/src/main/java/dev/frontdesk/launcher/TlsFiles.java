package dev.frontdesk.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.launcher.process.LaunchException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A certificate with its chain, and its key, as PEM files. The gateway reads and watches them. */
public record TlsFiles(Path certificate, Path key) {

  private static final Pattern CERTIFICATE =
      Pattern.compile("(?s)-----BEGIN CERTIFICATE-----.*?-----END CERTIFICATE-----");

  /** Links are not followed, since a renewal may point them at other files. */
  public TlsFiles {
    certificate = certificate.toAbsolutePath();
    key = key.toAbsolutePath();
  }

  /** Finds the usual mistakes. Whether the key is the certificate's is for the gateway to say. */
  void requireUsable() {
    chain();
    String pem = read("--tls-key", key);
    if (!pem.contains("PRIVATE KEY-----")) {
      throw new LaunchException("--tls-key " + key + " holds no private key in PEM format.");
    }
    if (pem.contains("ENCRYPTED")) {
      throw new LaunchException(
          "--tls-key "
              + key
              + " has a passphrase. Give a copy without one, which `openssl pkey` can write.");
    }
  }

  /**
   * Lets the launcher enter the demo through the public URL, whoever has signed the certificate.
   */
  void trustInThisProcess() {
    try {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      trusted.setCertificateEntry("own", chain().get(0));
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      SSLContext.setDefault(context);
    } catch (GeneralSecurityException | IOException e) {
      throw new LaunchException("Cannot use " + certificate + ": " + e.getMessage(), e);
    }
  }

  private List<Certificate> chain() {
    String pem =
        CERTIFICATE
            .matcher(read("--tls-cert", certificate))
            .results()
            .map(MatchResult::group)
            .collect(joining("\n"));
    if (pem.isEmpty()) {
      throw new LaunchException(
          "--tls-cert " + certificate + " holds no certificate in PEM format.");
    }
    try {
      return List.copyOf(
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(pem.getBytes(ISO_8859_1))));
    } catch (CertificateException e) {
      throw new LaunchException("--tls-cert " + certificate + " is damaged: " + e.getMessage(), e);
    }
  }

  private static String read(String option, Path file) {
    try {
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw new LaunchException(
          "Cannot read " + option + " " + file + ": " + LaunchException.reason(e), e);
    }
  }
}
