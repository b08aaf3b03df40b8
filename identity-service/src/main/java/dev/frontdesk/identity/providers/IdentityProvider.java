package dev.frontdesk.identity.providers;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import java.util.UUID;

/**
 * A clinic's provider. Its issuer never changes, because the subjects that are linked mean
 * something only there.
 */
@Entity
public class IdentityProvider extends VersionedEntity {
  private UUID clinic;

  /** As it was at the last change, so that the login page needs no other service. */
  private String clinicName;

  private String name;
  private String issuer;
  private String clientId;
  private String encryptedSecret;
  private boolean countsAsSecondFactor;

  protected IdentityProvider() {}

  IdentityProvider(
      UUID id, UUID clinic, String clinicName, Submission form, String encryptedSecret) {
    super(id);
    this.clinic = clinic;
    this.issuer = form.get(ProviderApi.ISSUER);
    update(clinicName, form, encryptedSecret);
  }

  final void update(String newClinicName, Submission form, String newSecret) {
    clinicName = newClinicName;
    name = form.get(ProviderApi.NAME);
    clientId = form.get(ProviderApi.CLIENT_ID);
    countsAsSecondFactor = form.get(ProviderApi.COUNTS);
    encryptedSecret = newSecret;
  }

  public UUID clinic() {
    return clinic;
  }

  public String clinicName() {
    return clinicName;
  }

  public String name() {
    return name;
  }

  /** With its clinic, since two clinics may give one name. */
  public String label() {
    return name + " (" + clinicName + ")";
  }

  public boolean countsAsSecondFactor() {
    return countsAsSecondFactor;
  }

  String issuer() {
    return issuer;
  }

  String clientId() {
    return clientId;
  }

  String encryptedSecret() {
    return encryptedSecret;
  }
}
