package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Room;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;

/** The form by which staff put a visit in another room. */
final class RoomChangeApi {
  static final Field<String> ROOM =
      Field.required(
          "room",
          Message.of("booking.room.field.room"),
          Values.text(200),
          "The id or name of a room of a kind that the visit needs.");

  static final Action<Booking> CHANGE_ROOM =
      Action.change(
              "change-room",
              Message.of("booking.room.form.change-room"),
              "Puts the visit, or its whole group, in another room of the same kind. A room that is"
                  + " not free is 409 slot-taken.",
              RoomChangeApi::verdict)
          .withFields(ROOM)
          .fittedBy(
              (view, booking, draft) ->
                  draft.change(
                      ROOM,
                      room ->
                          room.withOptions(
                              choices(booking).stream()
                                  .map(each -> new Option(each.name(), each.id().toString()))
                                  .toList())));

  private RoomChangeApi() {}

  static Room read(Booking booking, Submission form) {
    String name = form.get(ROOM);
    return choices(booking).stream()
        .filter(
            room ->
                room.id().toString().equalsIgnoreCase(name) || room.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> form.refuse(ROOM, Messages.get("booking.room.unknown")));
  }

  private static List<Room> choices(Booking booking) {
    return booking.clinic().rooms().ofKinds(booking.visitType().needs());
  }

  /** A visit that needs no room does not mention the form. */
  private static Verdict verdict(Viewpoint view, Booking booking) {
    if (!view.caller().worksFor(booking.clinicId())) {
      return new Verdict.Forbidden(Messages.get("booking.transition.staff-only"));
    }
    if (booking.visitType().needs().isEmpty()) {
      return new Verdict.Forbidden(Messages.get("booking.room.needs-none"));
    }
    BookingStatus status = booking.status(view.now());
    if (!status.isPlanned() && status != BookingStatus.ARRIVED) {
      return Verdict.state(false, BookingTransition.reason(booking, status));
    }
    return Verdict.state(!choices(booking).isEmpty(), Messages.get("booking.room.none-of-kind"));
  }
}
