package dev.frontdesk.booking.notifications.links;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.records.patients.AccountAddresses;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.TextNumber;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Checks a link against the present, and lets the request go on as its patient. */
@Singleton
final class VisitLinkOpener {
  /** An open link: its visit, and the address or number that it was sent to. */
  record Opened(UUID booking, String recipient) {}

  private final CurrentCall call;
  private final VisitLinks links;
  private final BookingRepository bookings;
  private final AccountAddresses accounts;

  VisitLinkOpener(
      CurrentCall call, VisitLinks links, BookingRepository bookings, AccountAddresses accounts) {
    this.call = call;
    this.links = links;
    this.bookings = bookings;
    this.accounts = accounts;
  }

  /** Call it outside any transaction, because it may ask identity for an account's address. */
  Opened open(String token) {
    call.ignoreToken();
    UUID id = VisitLinks.bookingIn(token).orElseThrow(() -> ended(Optional.empty()));
    Optional<UUID> account =
        Transactions.call(() -> Optional.ofNullable(visit(id).patient().accountId()));
    return match(
            token,
            id,
            patient ->
                patient.textNumber().filter(number -> patient.wantsTexts()).map(TextNumber::e164))
        .or(
            () -> {
              String accountAddress = account.flatMap(accounts::verified).orElse(null);
              return match(token, id, patient -> patient.mailAddress(accountAddress));
            })
        .orElseThrow(() -> Transactions.call(() -> ended(bookings.findByIdOptional(id))));
  }

  private Optional<Opened> match(
      String token, UUID id, Function<Patient, Optional<String>> recipientOf) {
    return Transactions.call(
        () -> {
          Booking visit = visit(id);
          Optional<String> recipient =
              recipientOf.apply(visit.patient()).filter(each -> links.isFor(token, id, each));
          recipient.ifPresent(proven -> call.actAs(asCaller(visit.patient())));
          return recipient.map(proven -> new Opened(visit.id(), proven));
        });
  }

  /** The link of an offer or a request that was accepted goes on as that of the visit it moved. */
  private Booking visit(UUID id) {
    return bookings
        .findByIdOptional(id)
        .map(booking -> booking.wasAccepted() ? requireNonNull(booking.replaces()) : booking)
        .filter(
            booking ->
                booking.clinic().hasFrontDoor()
                    && booking.patient().inUse()
                    && booking.status() != BookingStatus.COMPLETED
                    && call.view().now().isBefore(booking.time().end()))
        .orElseThrow(() -> ended(bookings.findByIdOptional(id)));
  }

  /**
   * It has no role, so cut-offs, approval and blocks apply as they do to a patient who signs in.
   */
  private static Caller asCaller(Patient patient) {
    return new Caller(
        Caller.Kind.ACCOUNT,
        requireNonNullElse(patient.accountId(), patient.id()).toString(),
        Scope.FULL,
        false,
        Map.of(),
        patient.clinicId(),
        new Caller.Profile(patient.name(), "", false));
  }

  /** It names the clinic, so that the patient knows whom to call. */
  private ProblemException ended(Optional<Booking> booking) {
    Problem problem =
        VisitLinkApi.ENDED.because(Messages.get("booking.visit-link.ended")).problem();
    return new ProblemException(
        booking
            .flatMap(known -> call.urls().place(PlaceNames.CLINIC, known.clinicId()))
            .map(url -> problem.withLink(Relation.CLINIC.name(), Relation.CLINIC.to(url)))
            .orElse(problem));
  }
}
