package dev.frontdesk.scheduling;

import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.scheduling.clinics.ClinicApi;
import dev.frontdesk.scheduling.clinics.LogoApi;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.clinics.ProfileFields;
import dev.frontdesk.scheduling.clinics.QuestionApi;
import dev.frontdesk.scheduling.clinics.RoomApi;
import dev.frontdesk.scheduling.clinics.TimeOffApi;
import dev.frontdesk.scheduling.clinics.VisitTypeApi;
import dev.frontdesk.scheduling.doctors.ClinicHoursApi;
import dev.frontdesk.scheduling.doctors.DoctorApi;
import dev.frontdesk.scheduling.doctors.HoursApi;
import dev.frontdesk.scheduling.doctors.ScheduleApi;
import dev.frontdesk.scheduling.doctors.ShiftApi;
import dev.frontdesk.scheduling.feed.ChangeFeedResource;
import dev.frontdesk.scheduling.feed.SignInPolicyResource;
import dev.frontdesk.scheduling.feed.WorkingMinutesResource;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The catalog of every resource and operation that the scheduling service offers. */
final class SchedulingCatalog {
  @Produces
  @Singleton
  Catalog catalog() {
    return Catalog.of("scheduling")
        .collection(ClinicApi.ALL)
        .resource(ClinicApi.CLINIC)
        .collection(VisitTypeApi.OF_CLINIC)
        .resource(VisitTypeApi.VISIT_TYPE)
        .collection(QuestionApi.OF_CLINIC)
        .resource(QuestionApi.QUESTION)
        .collection(RoomApi.OF_CLINIC)
        .resource(RoomApi.ROOM)
        .resource(RoomApi.TIME_OFF)
        .operation(LogoApi.GET_IMAGE)
        .collection(DoctorApi.ALL)
        .collection(DoctorApi.OF_CLINIC)
        .resource(DoctorApi.DOCTOR)
        .resource(ScheduleApi.SCHEDULE)
        .resource(HoursApi.HOURS)
        .resource(ClinicHoursApi.HOURS)
        .resource(ShiftApi.SHIFT)
        .resource(TimeOffApi.TIME_OFF)
        .internal(ChangeFeedResource.PATH)
        .internal(WorkingMinutesResource.PATH)
        .internal(SignInPolicyResource.PATH)
        .root(ClinicApi.CLINICS, Paths.CLINICS, Audience.ANYONE)
        .root(ClinicApi.DOCTORS, Paths.DOCTORS, Audience.ANYONE)
        .share(PlaceNames.CLINIC, Paths.CLINIC)
        .share(PlaceNames.DOCTOR, Paths.DOCTOR)
        .share(PlaceNames.VISIT_TYPE, Paths.VISIT_TYPE)
        .share(PlaceNames.CLINIC_ROOMS, Paths.CLINIC_ROOMS)
        .share(PlaceNames.SCHEDULE_CHANGES, ChangeFeedResource.PATH)
        .share(PlaceNames.WORKING_MINUTES, WorkingMinutesResource.PATH)
        .share(PlaceNames.SIGN_IN_POLICIES, SignInPolicyResource.PATH)
        .unique(
            "doctor_reference",
            DoctorApi.REFERENCE,
            Message.of("scheduling.doctor.reference-taken"))
        .unique("doctor_account", DoctorApi.ACCOUNT, Message.of("scheduling.doctor.account-taken"))
        .unique(
            "visit_type_name", VisitTypeApi.NAME, Message.of("scheduling.visit-type.name-taken"))
        .unique(
            "clinic_slug_unique", ProfileFields.SLUG, Message.of("scheduling.clinic.slug-taken"))
        .unique("question_key", QuestionApi.KEY, Message.of("scheduling.question.key-taken"))
        .unique("room_name", RoomApi.NAME, Message.of("scheduling.room.name-taken"))
        .build();
  }
}
