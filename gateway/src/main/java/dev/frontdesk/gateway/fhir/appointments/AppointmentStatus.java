package dev.frontdesk.gateway.fhir.appointments;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Values;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** FHIR's statuses, each with the statuses of a booking that it stands for. */
enum AppointmentStatus {
  PROPOSED(null),
  PENDING(null, "held", "requested"),
  BOOKED("confirm", "booked"),
  ARRIVED("check-in", "arrived"),
  FULFILLED("complete", "completed"),
  NOSHOW("mark-no-show", "no-show"),
  CANCELLED("cancel", "cancelled", "declined", "expired"),
  CHECKED_IN("check-in"),
  WAITLIST(null),
  ENTERED_IN_ERROR(null);

  private final @Nullable String form;
  private final String bookingStatuses;

  AppointmentStatus(@Nullable String form, String... bookingStatuses) {
    this.form = form;
    this.bookingStatuses = String.join(",", bookingStatuses);
  }

  static AppointmentStatus of(Document booking) {
    String status = booking.text("status").orElseThrow();
    return Stream.of(values())
        .filter(each -> each.bookingStatuses().contains(status))
        .findFirst()
        .orElseThrow();
  }

  static Optional<AppointmentStatus> parse(String code) {
    return Stream.of(values()).filter(each -> each.code().equals(code)).findFirst();
  }

  static String[] codes() {
    return Stream.of(values()).map(AppointmentStatus::code).toArray(String[]::new);
  }

  String code() {
    return Values.word(this);
  }

  List<String> bookingStatuses() {
    return bookingStatuses.isEmpty() ? List.of() : List.of(bookingStatuses.split(",", -1));
  }

  /** The form that gives a booking this status, if one does. */
  Optional<String> formFor(Document booking) {
    return this == BOOKED && booking.text("status").equals(Optional.of("requested"))
        ? Optional.of("approve")
        : Optional.ofNullable(form);
  }

  /** Whether a client may say this of a visit that it wants booked or moved. */
  boolean asksForATime() {
    return this == PROPOSED || this == PENDING || this == BOOKED;
  }
}
