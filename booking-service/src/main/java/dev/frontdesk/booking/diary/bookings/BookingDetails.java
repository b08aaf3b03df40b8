package dev.frontdesk.booking.diary.bookings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceTypeParts;
import jakarta.persistence.Embeddable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a caller may optionally say about a booking. Each field in {@link #ALL} is asked in the
 * conversation's last step, kept through the queue, shown on the booking, imported, exported, and
 * cleared when the patient is erased. CONTRIBUTING.md shows how to add one.
 *
 * <p>Each component is a nullable column of {@code booking}, and has the same name as its field.
 */
@Embeddable
public record BookingDetails(@Nullable String reason) {

  public static final Field<String> REASON =
      Field.optional(
          "reason",
          Message.of("booking.details.field.reason"),
          Values.lines(1000),
          "Why the patient is coming. Only the patient's account and the clinic see it.");

  /** Add new ones at the end, since this is also the order of the form's fields. */
  public static final List<Detail<?>> ALL = List.of(new Detail<>(REASON, BookingDetails::reason));

  public static final List<Field<?>> FIELDS = ALL.stream().<Field<?>>map(Detail::field).toList();
  public static final BookingDetails NONE = read(Submission.ofForm(FIELDS, Json.object()));

  public static BookingDetails read(Submission form) {
    return new BookingDetails(form.orNull(REASON));
  }

  /** A field, and the component that holds its value. */
  public record Detail<V>(Field<V> field, ResourceTypeParts.Getter<BookingDetails, V> getter) {
    /** The value as a form would send it. */
    public JsonNode write(BookingDetails details) {
      return field.write(getter.get(details));
    }

    void showOn(ResourceBuilder<Booking> document) {
      document.field(field, booking -> getter.get(booking.details()));
    }
  }
}
