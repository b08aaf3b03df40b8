package dev.frontdesk.booking.desk.dataexport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.channels.waitlist.WaitlistApi;
import dev.frontdesk.booking.channels.waitlist.WaitlistEntry;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.notifications.calendars.CalendarApi;
import dev.frontdesk.booking.notifications.calendars.CalendarSubscription;
import dev.frontdesk.booking.records.access.AccessLogApi;
import dev.frontdesk.booking.records.access.AccessLogSearch;
import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventApi;
import dev.frontdesk.booking.records.messages.SentMessageRepository;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.Repositories;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a person's file together. Each part has the fields of its document, as the caller sees that,
 * so only staff get the notes.
 */
@Singleton
final class PersonFile {
  private static final int PIECE = 200;

  private final Repositories repositories;
  private final PatientRepository patients;
  private final SentMessageRepository messages;
  private final AccessLogSearch log;

  PersonFile(
      Repositories repositories,
      PatientRepository patients,
      SentMessageRepository messages,
      AccessLogSearch log) {
    this.repositories = repositories;
    this.patients = patients;
    this.messages = messages;
    this.log = log;
  }

  JsonDownload of(Patient patient, Viewpoint view) {
    ZoneId zone = patient.clinic().zone();
    List<Patient> records = patients.withMerged(patient);
    ObjectNode head =
        Json.object()
            .put("clinicName", patient.clinic().name())
            .put("exportedAt", Times.print(view.now(), zone));
    head.set("record", fields(PatientApi.PATIENT, view, patient));
    records.stream()
        .skip(1)
        .flatMap(merged -> Stream.ofNullable(merged.details().reference()))
        .forEach(head.putArray("formerReferences")::add);
    String own = "e.patient.id = ?";
    return new JsonDownload(
        head,
        List.of(
            section(
                "visits",
                BookingApi.BOOKING,
                view,
                ListQuery.of(Booking.class)
                    .where(own, patient.id())
                    .orderedBy("startsAt", Booking::start)),
            section(
                "waitlistEntries",
                entry ->
                    fields(WaitlistApi.ENTRY, view, entry)
                        .put("title", WaitlistApi.ENTRY.title().apply(entry)),
                ListQuery.of(WaitlistEntry.class).where(own, patient.id())),
            section(
                "calendarSubscriptions",
                CalendarApi.SUBSCRIPTION,
                view,
                ListQuery.of(CalendarSubscription.class).where(own, patient.id())),
            messagesTo(patient.id(), zone),
            section(
                "history",
                EventApi.EVENT,
                view,
                ListQuery.of(Event.class)
                    .where("e.patientId in ?", records.stream().map(Patient::id).toList())),
            section("accessLog", AccessLogApi.ENTRY, view, log.of(patient))));
  }

  private <T extends Identified> JsonDownload.Section section(
      String name, ResourceType<T> type, Viewpoint view, ListQuery<T> selection) {
    return section(name, row -> fields(type, view, row), selection);
  }

  private <T extends Identified> JsonDownload.Section section(
      String name, Function<T, ObjectNode> writer, ListQuery<T> selection) {
    AtomicReference<@Nullable T> last = new AtomicReference<>();
    return new JsonDownload.Section(
        name,
        () -> {
          List<T> rows = selection.after(repositories, last.get(), PIECE);
          rows.forEach(last::set);
          return rows.stream().map(writer).toList();
        });
  }

  private JsonDownload.Section messagesTo(UUID patient, ZoneId zone) {
    AtomicLong last = new AtomicLong();
    return new JsonDownload.Section(
        "messages",
        () -> {
          List<SentMessageRepository.Sent> sent = messages.of(patient, last.get(), PIECE);
          sent.forEach(message -> last.set(message.id()));
          return sent.stream()
              .map(
                  message ->
                      Json.object()
                          .put("sentAt", Times.print(message.at(), zone))
                          .put("by", message.subject() == null ? "sms" : "email")
                          .put("subject", message.subject())
                          .put("text", message.body()))
              .toList();
        });
  }

  private static <T extends Identified> ObjectNode fields(
      ResourceType<T> type, Viewpoint view, T row) {
    return Json.object().put("id", row.id().toString()).setAll(type.fields(view, row));
  }
}
