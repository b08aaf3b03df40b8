package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingChoices;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows the one step of the conversation that moves a booking: a doctor, and that doctor's times.
 */
@Singleton
final class ReschedulePresenter {
  private final CurrentCall call;
  private final ScheduleLookup schedule;
  private final FreeSlotFinder freeSlots;

  ReschedulePresenter(CurrentCall call, ScheduleLookup schedule, FreeSlotFinder freeSlots) {
    this.call = call;
    this.schedule = schedule;
    this.freeSlots = freeSlots;
  }

  Document step(
      Rescheduler.Access access,
      Booking booking,
      Doctor doctor,
      Submission given,
      @Nullable Instant from) {
    Viewpoint view = call.view();
    view.disclosures().note(access.steps().name(), booking);
    Clinic clinic = booking.clinic();
    BookingSource move = new BookingSource.Move(view.caller(), booking, BookingChoices.NONE);
    List<Option> doctors =
        schedule.activeDoctors(clinic.id()).stream()
            .filter(move::accepts)
            .map(Doctor::option)
            .toList();
    FreeSlotFinder.Found found =
        freeSlots.find(
            VisitWish.toMove(booking, view.caller().worksFor(clinic.id()), move.replaces() != null),
            List.of(doctor),
            from,
            null,
            ConversationFields.TIMES_A_PAGE);
    List<Property> form = new ArrayList<>();
    form.add(Property.hidden(Action.VERSION.name(), Long.toString(booking.version())));
    form.add(
        ConversationFields.ask(ConversationFields.DOCTOR, doctors)
            .withValue(doctor.active() ? doctor.id().toString() : null));
    if (doctor.active()) {
      form.add(ConversationFields.askForTime(found, clinic.zone()));
    }
    if (BookingSource.mayOverride(view.caller(), clinic)) {
      form.add(ConversationFields.carried(ConversationFields.OVERRIDE, given));
    }
    if (BookingChoices.maySqueezeIn(view.caller(), clinic, booking.visitType())) {
      form.add(ConversationFields.carried(ConversationFields.SQUEEZE_IN, given));
    }
    String target = access.path() + Paths.MOVE;
    String path = target + "?" + ConversationFields.DOCTOR.name() + "=" + doctor.id();
    Function<Instant, String> startingAt = start -> path + "&" + SlotApi.FROM.name() + "=" + start;
    Message message =
        doctor.active()
            ? found.message()
            : Message.of("booking.conversation.doctor-inactive", doctor.name());
    return ConversationApi.present(
        access.steps(),
        view,
        new ConversationStep(
            Messages.get(
                move.replaces() == null
                    ? "booking.conversation.choose-new-time"
                    : "booking.conversation.ask-for-new-time"),
            from == null ? path : startingAt.apply(from),
            target,
            form,
            clinic.zone(),
            found.next() == null ? null : startingAt.apply(found.next()),
            message,
            found.opens(),
            found.obstacle(),
            access.path()));
  }
}
