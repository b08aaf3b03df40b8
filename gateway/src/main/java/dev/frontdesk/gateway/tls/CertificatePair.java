package dev.frontdesk.gateway.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.X509Certificate;

/** The text of a certificate's file and of its key's, as they were at one moment. */
record CertificatePair(String certificate, String key) {

  static CertificatePair read(Path certificate, Path key) throws IOException {
    return new CertificatePair(
        Files.readString(certificate, ISO_8859_1), Files.readString(key, ISO_8859_1));
  }

  /** The server's own certificate. Throws unless both can be read, and belong together. */
  X509Certificate checked(Vertx vertx) throws GeneralSecurityException {
    KeyStore store = load(vertx);
    String alias = store.aliases().nextElement();
    X509Certificate own = (X509Certificate) store.getCertificate(alias);
    PrivateKey signer =
        (PrivateKey) store.getKey(alias, KeyStoreHelper.DUMMY_PASSWORD.toCharArray());
    Signature signature =
        Signature.getInstance(
            signer.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
    signature.initSign(signer);
    byte[] proof = signature.sign();
    signature.initVerify(own.getPublicKey());
    try {
      if (signature.verify(proof)) {
        return own;
      }
    } catch (SignatureException otherLength) {
      throw mismatch();
    }
    throw mismatch();
  }

  private KeyStore load(Vertx vertx) throws GeneralSecurityException {
    try {
      return new PemKeyCertOptions()
          .setCertValue(Buffer.buffer(certificate))
          .setKeyValue(Buffer.buffer(key))
          .loadKeyStore(vertx);
    } catch (Exception e) {
      throw new GeneralSecurityException(e.getMessage(), e);
    }
  }

  private static GeneralSecurityException mismatch() {
    return new GeneralSecurityException(
        "the key does not belong to the first certificate in the file");
  }

  /** Leaves out the key. */
  @Override
  public String toString() {
    return certificate;
  }
}
