package dev.frontdesk.booking;

import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.calendars.Calendars;
import dev.frontdesk.booking.contract.CsvFiles;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.contract.Relations;
import dev.frontdesk.booking.conversation.Steps;
import dev.frontdesk.booking.events.Events;
import dev.frontdesk.booking.feed.Feed;
import dev.frontdesk.booking.flat.FlatBookings;
import dev.frontdesk.booking.patients.AddressConfirmations;
import dev.frontdesk.booking.patients.Invitations;
import dev.frontdesk.booking.patients.Patients;
import dev.frontdesk.booking.queue.BookingRequests;
import dev.frontdesk.booking.slots.Slots;
import dev.frontdesk.booking.tasks.TaskErrors;
import dev.frontdesk.booking.tasks.Tasks;
import dev.frontdesk.booking.waitlist.WaitlistEntries;
import dev.frontdesk.booking.webhooks.Deliveries;
import dev.frontdesk.booking.webhooks.Webhooks;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Places;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** All that this service offers. */
final class BookingCatalog {
  @Produces
  @Singleton
  Catalog catalog() {
    return FlatBookings.describe(Catalog.of("booking"))
        .resource(Steps.CONVERSATION)
        .resource(Steps.RESCHEDULE)
        .resource(BookingRequests.TYPE)
        .resource(Slots.OF_DOCTOR)
        .resource(Slots.OF_CLINIC)
        .collection(Bookings.ALL, Operation.CSV)
        .operation(CsvFiles.exportOf(Bookings.ALL))
        .resource(Bookings.BOOKING)
        .collection(Bookings.HISTORY)
        .resource(Events.EVENT)
        .collection(Patients.ALL, Operation.CSV)
        .operation(CsvFiles.exportOf(Patients.ALL))
        .resource(Patients.PATIENT)
        .resource(Invitations.INVITATION)
        .resource(AddressConfirmations.TYPE)
        .collection(Tasks.ALL)
        .resource(Tasks.TASK)
        .collection(TaskErrors.OF_TASK)
        .resource(TaskErrors.ERROR)
        .collection(WaitlistEntries.ALL)
        .resource(WaitlistEntries.ENTRY)
        .collection(Feed.EVENTS)
        .collection(Webhooks.ALL)
        .resource(Webhooks.WEBHOOK)
        .collection(Deliveries.OF_WEBHOOK)
        .resource(Deliveries.DELIVERY)
        .collection(Calendars.OF_DOCTOR)
        .collection(Calendars.OF_PATIENT)
        .resource(Calendars.SUBSCRIPTION)
        .operation(Calendars.GET_BOOKING_CALENDAR)
        .operation(Calendars.GET_SUBSCRIBED_CALENDAR)
        .root(Relation.START_BOOKING, FixedPaths.START_BOOKING, Audience.ANYONE)
        .root(Relation.BOOKINGS, Paths.BOOKINGS, Audience.SIGNED_IN)
        .root(Patients.RELATION, Paths.PATIENTS, Audience.SIGNED_IN)
        .root(Relations.WAITLIST, Paths.WAITLIST, Audience.SIGNED_IN)
        .root(Tasks.RELATION, Paths.TASKS, Audience.STAFF)
        .root(Feed.RELATION, Paths.EVENTS, Audience.STAFF)
        .root(Webhooks.RELATION, Paths.WEBHOOKS, Audience.ADMIN_OR_CLIENT)
        .share(Places.DOCTOR_CALENDARS, Paths.DOCTOR_CALENDARS)
        .share(Places.PATIENT, Paths.PATIENT)
        .share(Places.DOCTOR_SLOTS, Paths.DOCTOR_SLOTS + Slots.TEMPLATE)
        .share(Places.CLINIC_SLOTS, Paths.CLINIC_SLOTS + Slots.TEMPLATE)
        .share(Places.DOCTOR_BOOKINGS, Paths.BOOKINGS + "?doctor={id}")
        .share(Places.AFFECTED_BOOKINGS, Paths.BOOKINGS + "?doctor={id}&needsAttention=true")
        .share(Places.BOOK_AT_CLINIC, FixedPaths.START_BOOKING + "?clinic={id}")
        .share(Places.BOOK_WITH_DOCTOR, FixedPaths.START_BOOKING + "?doctor={id}")
        .problems(Refusals.ALL)
        .problems(List.of(Feed.CURSOR_EXPIRED))
        .unique(
            "patient_reference",
            Patients.REFERENCE,
            "Another patient of this clinic has this reference.")
        .build();
  }
}
