package dev.frontdesk.booking;

import dev.frontdesk.booking.channels.conversation.ConversationApi;
import dev.frontdesk.booking.channels.flat.FlatBookingApi;
import dev.frontdesk.booking.channels.queue.BookingRequestApi;
import dev.frontdesk.booking.channels.tasks.TaskApi;
import dev.frontdesk.booking.channels.tasks.TaskErrorApi;
import dev.frontdesk.booking.channels.waitlist.WaitlistApi;
import dev.frontdesk.booking.desk.dataexport.DataExportResource;
import dev.frontdesk.booking.desk.overview.DiaryApi;
import dev.frontdesk.booking.desk.rebooking.RebookingApi;
import dev.frontdesk.booking.desk.reports.ReportApi;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.groups.FullestGroupResource;
import dev.frontdesk.booking.diary.groups.GroupApi;
import dev.frontdesk.booking.diary.series.SeriesApi;
import dev.frontdesk.booking.diary.slots.FreeDaysApi;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.notifications.calendars.CalendarApi;
import dev.frontdesk.booking.notifications.feed.FeedApi;
import dev.frontdesk.booking.notifications.links.VisitLinkApi;
import dev.frontdesk.booking.notifications.webhooks.DeliveryApi;
import dev.frontdesk.booking.notifications.webhooks.WebhookApi;
import dev.frontdesk.booking.records.access.AccessLogApi;
import dev.frontdesk.booking.records.events.EventApi;
import dev.frontdesk.booking.records.patients.AddressConfirmationApi;
import dev.frontdesk.booking.records.patients.DuplicateApi;
import dev.frontdesk.booking.records.patients.InvitationApi;
import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.records.patients.PrivacyApi;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** The catalog of every resource and operation that the booking service offers. */
final class BookingCatalog {
  @Produces
  @Singleton
  Catalog catalog() {
    return FlatBookingApi.describe(Catalog.of("booking"))
        .resource(ConversationApi.CONVERSATION)
        .resource(ConversationApi.RESCHEDULE)
        .resource(ConversationApi.RESCHEDULE_BY_LINK)
        .resource(VisitLinkApi.TYPE)
        .operation(VisitLinkApi.GET_CALENDAR)
        .resource(BookingRequestApi.TYPE)
        .resource(SlotApi.OF_DOCTOR)
        .resource(SlotApi.OF_CLINIC)
        .resource(FreeDaysApi.OF_DOCTOR)
        .resource(FreeDaysApi.OF_CLINIC)
        .collection(BookingApi.ALL, Operation.CSV)
        .operation(CsvApi.exportOf(BookingApi.ALL))
        .resource(BookingApi.BOOKING)
        .collection(BookingApi.HISTORY)
        .resource(SeriesApi.SERIES)
        .resource(GroupApi.GROUP)
        .internal(FullestGroupResource.PATH)
        .resource(EventApi.EVENT)
        .collection(PatientApi.ALL, Operation.CSV)
        .operation(CsvApi.exportOf(PatientApi.ALL))
        .resource(PatientApi.PATIENT)
        .operation(DataExportResource.OPERATION)
        .collection(AccessLogApi.ALL, Operation.CSV)
        .operation(CsvApi.exportOf(AccessLogApi.ALL))
        .collection(AccessLogApi.OF_PATIENT)
        .resource(AccessLogApi.ENTRY)
        .collection(DuplicateApi.OF_PATIENT)
        .collection(DuplicateApi.SIMILAR)
        .resource(InvitationApi.INVITATION)
        .resource(AddressConfirmationApi.TYPE)
        .resource(DiaryApi.DIARY)
        .resource(DiaryApi.DIARY_REVISION)
        .resource(RebookingApi.OF_DOCTOR)
        .resource(RebookingApi.OF_CLINIC)
        .resource(ReportApi.REPORT, Operation.CSV)
        .operation(ReportApi.GET_FILE)
        .collection(TaskApi.ALL)
        .resource(TaskApi.TASK)
        .collection(TaskErrorApi.OF_TASK)
        .resource(TaskErrorApi.ERROR)
        .collection(WaitlistApi.ALL)
        .resource(WaitlistApi.ENTRY)
        .collection(FeedApi.EVENTS)
        .collection(WebhookApi.ALL)
        .resource(WebhookApi.WEBHOOK)
        .collection(DeliveryApi.OF_WEBHOOK)
        .resource(DeliveryApi.DELIVERY)
        .collection(CalendarApi.OF_DOCTOR)
        .collection(CalendarApi.OF_PATIENT)
        .resource(CalendarApi.SUBSCRIPTION)
        .operation(CalendarApi.GET_BOOKING_CALENDAR)
        .operation(CalendarApi.GET_SUBSCRIBED_CALENDAR)
        .root(Relation.START_BOOKING, FixedPaths.START_BOOKING, Audience.ANYONE)
        .root(Relation.BOOKINGS, Paths.BOOKINGS, Audience.SIGNED_IN)
        .root(PatientApi.RELATION, Paths.PATIENTS, Audience.SIGNED_IN)
        .root(BookingRelations.WAITLIST, Paths.WAITLIST, Audience.SIGNED_IN)
        .root(TaskApi.RELATION, Paths.TASKS, Audience.STAFF)
        .root(FeedApi.RELATION, Paths.EVENTS, Audience.STAFF)
        .root(WebhookApi.RELATION, Paths.WEBHOOKS, Audience.ADMIN_OR_CLIENT)
        .root(PrivacyApi.ACCESS_LOG, Paths.ACCESS_LOG, Audience.ADMIN)
        .share(PlaceNames.ACCESS_LOG_OF_ACTOR, Paths.ACCESS_LOG + "?actor={id}")
        .share(PlaceNames.DOCTOR_CALENDARS, Paths.DOCTOR_CALENDARS)
        .share(PlaceNames.PATIENT, Paths.PATIENT)
        .share(PlaceNames.BOOKING, Paths.BOOKING)
        .share(PlaceNames.DOCTOR_SLOTS, Paths.DOCTOR_SLOTS + SlotApi.TEMPLATE)
        .share(PlaceNames.CLINIC_SLOTS, Paths.CLINIC_SLOTS + SlotApi.TEMPLATE)
        .share(PlaceNames.DOCTOR_BOOKINGS, Paths.BOOKINGS + "?doctor={id}")
        .share(PlaceNames.AFFECTED_BOOKINGS, Paths.BOOKINGS + "?doctor={id}&needsAttention=true")
        .share(PlaceNames.BOOK_AT_CLINIC, FixedPaths.START_BOOKING + "?clinic={id}")
        .share(PlaceNames.BOOK_WITH_DOCTOR, FixedPaths.START_BOOKING + "?doctor={id}")
        .share(PlaceNames.DIARY, Paths.DIARY + DiaryApi.TEMPLATE)
        .share(PlaceNames.REPORT, Paths.REPORT + ReportApi.TEMPLATE)
        .share(PlaceNames.REBOOKING_PLAN, Paths.REBOOKING_PLAN)
        .share(PlaceNames.CLINIC_REBOOKING_PLAN, Paths.CLINIC_REBOOKING_PLAN)
        .share(PlaceNames.FULLEST_GROUP, FullestGroupResource.PATH)
        .problems(BookingProblems.ALL)
        .problems(List.of(FeedApi.CURSOR_EXPIRED, VisitLinkApi.ENDED))
        .unique(
            "patient_reference",
            PatientApi.REFERENCE,
            Message.of("booking.patient.reference-taken"))
        .build();
  }
}
