package dev.frontdesk.booking.channels.imports;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.records.patients.PatientDetails;
import dev.frontdesk.booking.records.patients.SearchText;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The details that are compared to decide whether a row and a record with the same key are the same
 * person.
 */
record IdentifyingDetails(
    String nameWords,
    @Nullable LocalDate birthDate,
    @Nullable String email,
    @Nullable String phone) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,]+");

  static IdentifyingDetails of(PatientDetails details) {
    return new IdentifyingDetails(
        BETWEEN_WORDS
            .splitAsStream(SearchText.fold(details.names().name()))
            .sorted()
            .collect(joining(" ")),
        details.birthDate(),
        details.email(),
        details.phone());
  }

  boolean hasNameAndBirthOf(IdentifyingDetails other) {
    return nameWords.equals(other.nameWords) && agree(birthDate, other.birthDate);
  }

  boolean hasContactsOf(IdentifyingDetails other) {
    return agree(email, other.email) && agree(phone, other.phone);
  }

  private static boolean agree(@Nullable Object one, @Nullable Object other) {
    return one == null || other == null || one.toString().equalsIgnoreCase(other.toString());
  }
}
