package dev.frontdesk.booking.notifications.texts;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.notifications.mail.ReminderRepository;
import dev.frontdesk.booking.notifications.mail.VisitNews;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientAddresses;
import dev.frontdesk.booking.records.patients.TextFailure;
import dev.frontdesk.booking.records.patients.TextNumber;
import dev.frontdesk.kit.store.MailLimitRepository;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Decides whether a queued text goes now, later or never. Needs a transaction. */
@Singleton
final class TextPlanner {
  private static final Duration DAY = Duration.ofDays(1);

  /** A text that is to be sent now. */
  record Ready(UUID patient, TextNumber to, String text) {}

  private final TextQueueRepository queue;
  private final BookingRepository bookings;
  private final TextComposer composer;
  private final TextSender sender;
  private final MailLimitRepository limits;
  private final ReminderRepository reminders;
  private final PatientAddresses addresses;
  private final TextConfig config;

  TextPlanner(
      TextQueueRepository queue,
      BookingRepository bookings,
      TextComposer composer,
      TextSender sender,
      MailLimitRepository limits,
      ReminderRepository reminders,
      PatientAddresses addresses,
      TextConfig config) {
    this.queue = queue;
    this.bookings = bookings;
    this.composer = composer;
    this.sender = sender;
    this.limits = limits;
    this.reminders = reminders;
    this.addresses = addresses;
    this.config = config;
  }

  /** The text, if it goes now. Otherwise it has been postponed or removed. */
  Optional<Ready> plan(TextQueueRepository.Item item, Instant now) {
    Booking booking = bookings.findById(item.booking());
    Patient patient = booking.patient();
    if (item.reminder() && booking.needsAttention()) {
      reminders.hold(booking.id(), item.event());
      return drop(item);
    }
    VisitNews news =
        composer.news(item, booking).filter(found -> patient.wantsTexts()).orElse(null);
    if (news == null) {
      return drop(item);
    }
    TextNumber number = patient.textNumber().orElse(null);
    if (number == null || !sender.mayText(number)) {
      addresses.noteText(
          patient, number == null ? TextFailure.BAD_NUMBER : TextFailure.COUNTRY_NOT_ALLOWED);
      return drop(item);
    }
    Instant time = Daytime.sendAt(now, booking.clinic().zone(), TextComposer.neededBy(news));
    if (time.isAfter(now)) {
      queue.waitUntil(item, time);
      return Optional.empty();
    }
    if (item.firstTried() == null && !count(item, booking.clinicId(), number)) {
      addresses.noteText(patient, TextFailure.OVER_CAP);
      return drop(item);
    }
    return Optional.of(new Ready(patient.id(), number, composer.write(news, number)));
  }

  /** Says false if a cap has no room. */
  private boolean count(TextQueueRepository.Item item, UUID clinic, TextNumber number) {
    List<MailLimitRepository.Cap> caps =
        List.of(
            new MailLimitRepository.Cap("texts from " + clinic, config.perClinicAndDay(), DAY),
            new MailLimitRepository.Cap(
                "texts to " + number.e164(), config.perNumberAndDay(), DAY));
    if (!limits.take(caps)) {
      return false;
    }
    queue.noteFirstTry(item);
    return true;
  }

  private Optional<Ready> drop(TextQueueRepository.Item item) {
    queue.remove(item);
    return Optional.empty();
  }
}
