package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** Makes and opens the links that confirm an address. Nothing is stored for one. */
@Singleton
public final class ConfirmationLinks {
  public static final Duration VALID_FOR = Duration.ofDays(30);

  private final PatientRepository patients;
  private final Seal seal;
  private final Clock clock;

  ConfirmationLinks(PatientRepository patients, KitConfig config, Clock clock) {
    this.patients = patients;
    this.seal = new Seal(config.secret(), "address confirmation");
    this.clock = clock;
  }

  /**
   * Stands for the record's address as given by its account at its clinic, and reveals none of
   * them.
   */
  public String digest(Patient patient) {
    return seal.digest(
        patient.accountId()
            + " "
            + patient.clinicId()
            + " "
            + String.valueOf(patient.details().email()).toLowerCase(Locale.ROOT));
  }

  public String url(Patient patient, Urls urls) {
    return urls.local(
        Paths.ADDRESS_CONFIRMATIONS
            + seal.encrypt(
                String.join(
                    " ",
                    String.valueOf(patient.accountId()),
                    patient.clinicId().toString(),
                    digest(patient),
                    clock.instant().plus(VALID_FOR).toString())));
  }

  Optional<AddressConfirmationApi.Request> open(String token) {
    return seal.decrypt(token)
        .map(text -> text.split(" ", -1))
        .filter(parts -> clock.instant().isBefore(Instant.parse(parts[3])))
        .map(
            parts ->
                patients.linkedTo(UUID.fromString(parts[0]), UUID.fromString(parts[1])).stream()
                    .filter(patient -> digest(patient).equals(parts[2]))
                    .toList())
        .filter(records -> !records.isEmpty())
        .map(records -> new AddressConfirmationApi.Request(token, records));
  }
}
