package dev.frontdesk.booking.imports;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.patients.PatientDetails;
import dev.frontdesk.booking.patients.SearchText;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What tells whether a row and a record with the same key are the same person. */
record Likeness(
    String nameWords,
    @Nullable LocalDate birthDate,
    @Nullable String email,
    @Nullable String phone) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,]+");

  static Likeness of(PatientDetails details) {
    return new Likeness(
        BETWEEN_WORDS
            .splitAsStream(SearchText.fold(details.names().name()))
            .sorted()
            .collect(joining(" ")),
        details.birthDate(),
        details.email(),
        details.phone());
  }

  boolean hasNameAndBirthOf(Likeness other) {
    return nameWords.equals(other.nameWords) && agree(birthDate, other.birthDate);
  }

  boolean hasContactsOf(Likeness other) {
    return agree(email, other.email) && agree(phone, other.phone);
  }

  private static boolean agree(@Nullable Object one, @Nullable Object other) {
    return one == null || other == null || one.toString().equalsIgnoreCase(other.toString());
  }
}
