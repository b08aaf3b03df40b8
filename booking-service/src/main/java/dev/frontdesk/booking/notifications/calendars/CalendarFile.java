package dev.frontdesk.booking.notifications.calendars;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.StandardTime;
import biweekly.component.VEvent;
import biweekly.component.VTimezone;
import biweekly.io.text.ICalWriter;
import biweekly.parameter.ParticipationStatus;
import biweekly.property.Attendee;
import biweekly.property.Classification;
import biweekly.property.Organizer;
import biweekly.property.Status;
import biweekly.util.DateTimeComponents;
import biweekly.util.UtcOffset;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.kit.directory.Urls;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes RFC 5545. Times are in UTC, which every calendar shows in its owner's zone. */
public final class CalendarFile {
  public static final String MEDIA_TYPE = "text/calendar";
  public static final String CONTENT_TYPE = MEDIA_TYPE + "; charset=UTF-8";
  public static final String TYPE_OF_SERIES = CONTENT_TYPE + "; method=PUBLISH";
  public static final String NAME = "visit.ics";

  static final String END = "END:VCALENDAR\r\n";

  private static final String REFRESH_EVERY = "PT15M";
  private static final int MAX_LINE_OCTETS = 75;

  private CalendarFile() {}

  public static String ofVisit(CalendarEntry entry, Urls urls) {
    ICalendar calendar = empty();
    calendar.addEvent(event(entry, entry.forPatient(), urls));
    return write(calendar);
  }

  /**
   * The visit as a message from the clinic to the patient (RFC 5546), by which a mail program adds,
   * moves or removes it.
   */
  public static String ofMessage(CalendarEntry entry, Urls urls, String from, String to) {
    VEvent event = event(entry, entry.forPatient(), urls);
    event.setOrganizer(new Organizer(entry.booking().clinic().name(), from));
    Attendee patient = new Attendee(entry.booking().patient().name(), to);
    // Nobody reads replies: a visit is changed through its link.
    patient.setParticipationStatus(ParticipationStatus.ACCEPTED);
    patient.setRsvp(false);
    event.addAttendee(patient);
    ICalendar calendar = empty();
    calendar.setMethod(method(entry));
    calendar.addEvent(event);
    return write(calendar);
  }

  /**
   * Several visits in one message. They are published, because a request may hold only one (RFC
   * 5546).
   */
  public static String ofSeries(List<CalendarEntry> entries, Urls urls, String from) {
    ICalendar calendar = empty();
    calendar.setMethod("PUBLISH");
    for (CalendarEntry entry : entries) {
      VEvent event = event(entry, entry.forPatient(), urls);
      event.setOrganizer(new Organizer(entry.booking().clinic().name(), from));
      calendar.addEvent(event);
    }
    return write(calendar);
  }

  /** The type of {@link #ofMessage}, which must name the same method (RFC 6047). */
  public static String typeOfMessage(CalendarEntry entry) {
    return CONTENT_TYPE + "; method=" + method(entry);
  }

  private static String method(CalendarEntry entry) {
    return entry.status().blocksTime() ? "REQUEST" : "CANCEL";
  }

  /** A subscribed calendar up to its first visit. */
  static String opening(String name, boolean empty) {
    ICalendar calendar = empty();
    calendar.addName(name);
    calendar.addExperimentalProperty("X-WR-CALNAME", name.replaceAll("[\\\\,;]", "\\\\$0"));
    calendar.addExperimentalProperty("X-PUBLISHED-TTL", REFRESH_EVERY);
    if (empty) {
      // A calendar must hold a component, and this one shows nothing.
      calendar.addComponent(utc());
    }
    return withoutEnd(calendar);
  }

  /** What goes between {@link #opening} and {@link #END}. */
  static String events(
      List<CalendarEntry> entries, Function<CalendarEntry, String> summary, Urls urls) {
    ICalendar calendar = empty();
    int frame = withoutEnd(calendar).length();
    entries.forEach(entry -> calendar.addEvent(event(entry, summary.apply(entry), urls)));
    return withoutEnd(calendar).substring(frame);
  }

  private static String withoutEnd(ICalendar calendar) {
    String whole = write(calendar);
    return whole.substring(0, whole.length() - END.length());
  }

  /** The library folds lines by characters, but the limit is in octets. */
  private static String write(ICalendar calendar) {
    StringWriter unfolded = new StringWriter();
    try (ICalWriter writer = new ICalWriter(unfolded, ICalVersion.V2_0)) {
      writer.getVObjectWriter().getFoldedLineWriter().setLineLength(null);
      // A name is a parameter, where a quotation mark can be written only so (RFC 6868).
      writer.setCaretEncodingEnabled(true);
      writer.write(calendar);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return unfolded.toString().lines().map(CalendarFile::fold).collect(joining("\r\n", "", "\r\n"));
  }

  private static String fold(String line) {
    StringBuilder folded = new StringBuilder();
    int octets = 0;
    for (int character : line.codePoints().toArray()) {
      int size = Character.toString(character).getBytes(UTF_8).length;
      if (octets + size > MAX_LINE_OCTETS) {
        folded.append("\r\n ");
        octets = 1;
      }
      folded.appendCodePoint(character);
      octets += size;
    }
    return folded.toString();
  }

  private static ICalendar empty() {
    ICalendar calendar = new ICalendar();
    calendar.setProductId("-//Frontdesk//Booking//EN");
    return calendar;
  }

  private static VEvent event(CalendarEntry entry, String summary, Urls urls) {
    Booking booking = entry.booking();
    Clinic clinic = booking.clinic();
    VEvent event = new VEvent();
    event.setUid(booking.id().toString());
    event.setSequence(entry.sequence());
    event.setDateTimeStamp(Date.from(entry.revisedAt()));
    event.setDateStart(Date.from(entry.time().start()));
    event.setDateEnd(Date.from(entry.time().end()));
    event.setSummary(summary);
    event.setDescription(clinic.name());
    event.setLocation(
        Stream.concat(
                booking.roomNames().stream(),
                Stream.of(requireNonNullElse(clinic.address(), clinic.name())))
            .collect(joining(", ")));
    Optional.ofNullable(booking.series())
        .ifPresent(place -> event.addRelatedTo(place.seriesId().toString()));
    event.setUrl(BookingApi.BOOKING.url(urls, booking));
    event.setClassification(Classification.private_());
    event.setStatus(
        switch (entry.status()) {
          case HELD, REQUESTED -> Status.tentative();
          case BOOKED, ARRIVED, NO_SHOW, COMPLETED -> Status.confirmed();
          case CANCELLED, DECLINED, EXPIRED -> Status.cancelled();
        });
    return event;
  }

  private static VTimezone utc() {
    StandardTime always = new StandardTime();
    always.setDateStart(DateTimeComponents.parse("19700101T000000"));
    always.setTimezoneOffsetFrom(new UtcOffset(0));
    always.setTimezoneOffsetTo(new UtcOffset(0));
    VTimezone zone = new VTimezone("UTC");
    zone.addStandardTime(always);
    return zone;
  }
}
