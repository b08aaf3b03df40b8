package dev.frontdesk.booking.diary.bookings;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Whom and what a caller wants to book, in the caller's own text: an id, a reference, a name, or
 * one of the words {@code me} and {@code any}. A part that the caller has not given is null.
 */
public record BookingNames(
    @Nullable String clinic,
    @Nullable String patient,
    @Nullable String doctor,
    @Nullable String visitType) {
  public static final BookingNames NONE = new BookingNames(null, null, null, null);

  /** One of the four parts. */
  public enum Part {
    CLINIC("clinic"),
    PATIENT("patient"),
    DOCTOR("doctor"),
    VISIT_TYPE("visitType");

    private final String field;

    Part(String field) {
      this.field = field;
    }

    /** The name of the field that holds this part, in forms, queries and files. */
    public String field() {
      return field;
    }
  }

  public static BookingNames of(Function<Part, @Nullable String> text) {
    return new BookingNames(
        text.apply(Part.CLINIC),
        text.apply(Part.PATIENT),
        text.apply(Part.DOCTOR),
        text.apply(Part.VISIT_TYPE));
  }

  public @Nullable String get(Part part) {
    return switch (part) {
      case CLINIC -> clinic;
      case PATIENT -> patient;
      case DOCTOR -> doctor;
      case VISIT_TYPE -> visitType;
    };
  }

  public BookingNames with(Part changed, @Nullable String text) {
    return of(part -> part == changed ? text : get(part));
  }
}
